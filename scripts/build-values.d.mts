export function hashSource(variant: string): string;
export function bundleInlineScript(values: Record<string, string>): Promise<string>;
export function compileStyles(): Promise<string>;
