// The one step that tells what a file is, for a drop and for `import` alike.
import type { Catalog } from "@/lib/model/catalog";
import type { List } from "@/lib/model/evidence";
import type { Engine, Overrides, SourceFile } from "@/lib/reading/engine/engine";
import { isRefusal, Refusal } from "@/lib/reading/grid/limits";
import { readNoticesGrid, type NoticesFile } from "./dates/notices";
import { readLists } from "./lists/read-lists";
import { readDatesFile, readDatesGrid, type DatesFile } from "./read-dates-file";

export type Document =
  | { kind: "timetable"; file: SourceFile; catalogs: Catalog[] }
  | { kind: "lists"; lists: List[] }
  | { kind: "dates"; dates: DatesFile }
  | ({ kind: "notices" } & NoticesFile);

const KINDS =
  "These can be read: a timetable, a faculty list, an elective list or curriculum, an academic calendar, a date sheet, and a table of notices; also a list of rooms.";

const UNKNOWN =
  `This is none of the documents that are read here. ${KINDS} A timetable needs times across the top and days down ` +
  "the side; a faculty list, initials beside names; a list of rooms, a column of buildings or floors; any other list, subject codes beside names.";

function refuse(cause: Error): never {
  throw new Refusal(cause.message, { cause });
}

/** Notices and dates are tried before the timetable's reader, since a date sheet has days, times and codes too. */
async function readDated({ fileName, sheets }: SourceFile, term?: string): Promise<Document | null> {
  const notices = readNoticesGrid(fileName, sheets);
  if (notices) return { kind: "notices", ...notices };
  const dates = readDatesGrid(fileName, sheets, term);
  return dates && { kind: "dates", dates };
}

/** Tells a file's kind from its content, and reads it. It rejects with a Refusal where the file is at fault. */
export async function readDocument(
  engine: Engine,
  fileName: string,
  bytes: Uint8Array,
  overrides: Overrides = {},
): Promise<Document> {
  const dates = await readDatesFile(fileName, bytes).catch(refuse);
  if (dates) return { kind: "dates", dates };
  const file = await engine.open(fileName, bytes).catch((cause: unknown) => {
    throw isRefusal(cause) ? new Refusal(`${cause.message} ${KINDS}`, { cause }) : cause;
  });
  const dated = await readDated(file, overrides.term).catch(refuse);
  if (dated) return dated;
  try {
    return { kind: "timetable", file, catalogs: await engine.read(file, { overrides }) };
  } catch (error) {
    // A broken timetable has legends that would pass for lists, and its own refusal says how to mend it.
    if (!isRefusal(error) || error.name !== "OtherDocument") throw error;
    const lists = readLists(fileName, file.sheets);
    if (lists.length > 0) return { kind: "lists", lists };
    throw new Refusal(UNKNOWN, { cause: error });
  }
}
