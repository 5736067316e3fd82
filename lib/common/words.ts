/** "1 class", "2 classes". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A file's text, on one line and without the control characters that a terminal would obey. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

/** "G4 · Seat 17": the parts that there are, with dots between them. */
export const dotted = (...parts: (string | number | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(" · ");
