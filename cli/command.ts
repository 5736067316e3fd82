/** What each command's module exports. `run` throws to fail; the message goes to stderr. */
export interface Command {
  help: string;
  run(args: string[]): Promise<void>;
}

/** Resolves when the line is written, so output to a slow reader does not pile up in memory. */
export function print(line: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${line}\n`, () => resolve()));
}

/** A file's text, on one line and without the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

/** Reports a failure, and lets the command go on. */
export function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}
