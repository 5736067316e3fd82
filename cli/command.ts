import { oneLine } from "@/lib/common/words";
import type { Note } from "@/lib/model/catalog";

/** The two kinds of option, for `parseArgs`. */
export const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;

/** An indented line of fields; empty ones are left out. */
export const columns = (...fields: string[]): string => `  ${fields.map(oneLine).filter(Boolean).join("  ")}`;

export const describeNote = (note: Note): string =>
  columns(note.kind, note.cell ?? "", `"${note.text}"`, note.why);

/** What each command's module exports. `run` throws to fail; the message goes to stderr. */
export interface Command {
  help: string;
  run(args: string[]): Promise<void>;
}

/** Resolves when the line is written, so output to a slow reader does not pile up in memory. */
export function print(line: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${line}\n`, () => resolve()));
}

/** Reports a failure, and lets the command go on. */
export function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}
