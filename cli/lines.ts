import type { Note } from "@/lib/model/catalog";
import { printable } from "./command";

/** An indented line of fields; empty ones are left out. */
export const columns = (...fields: string[]): string =>
  `  ${fields.map(printable).filter(Boolean).join("  ")}`;

export const describeNote = (note: Note): string =>
  columns(note.kind, note.cell ?? "", `"${note.text}"`, note.why);
