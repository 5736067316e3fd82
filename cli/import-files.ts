import path from "node:path";
import { halfYearOf } from "@/lib/calendar/half-year";
import { indiaNow } from "@/lib/calendar/india-time";
import { groupBy } from "@/lib/common/group-by";
import { asList } from "@/lib/documents/lists/read-lists";
import type { DatesOfTerm } from "@/lib/documents/read-dates-file";
import { readDocument } from "@/lib/documents/read-document";
import type { Engine, Overrides } from "@/lib/engine/engine";
import type { List } from "@/lib/model/evidence";
import { TERM_ID } from "@/lib/terms/format/manifest";
import type { StoredTerm } from "@/lib/terms/publish/other-terms";
import type { TermImport, Workbook } from "@/lib/terms/publish/publish-term";
import { termOrder } from "@/lib/week/find-sheet";
import { printable } from "./command";
import { readInput } from "./files";
import { placeWorkbook } from "./place-workbook";
import { aboutFile, chooseSheets } from "./sheets";

type Choice = Overrides & { sheet?: string };

/** One file of an import, as read. */
export interface ReadFile {
  file: string;
  workbook?: Workbook;
  dates?: DatesOfTerm[];
  lists?: List[];
  /** What was left out, guessed or assumed. */
  notes: string[];
}

/** A calendar covers two terms, of which --term picks one. */
function chooseDates(found: DatesOfTerm[], term: string | undefined, notes: string[]): DatesOfTerm[] {
  const wanted = found.filter((part) => term === undefined || part.term === term || found.length === 1);
  if (wanted.length === 0) {
    throw new Error(`It has the dates of ${found.map((part) => part.term).join(" and ")}, not of ${term}.`);
  }
  return wanted.map((part) => {
    if (term && part.term !== term) notes.push(`These dates look like ${part.term}'s, but go to ${term}.`);
    return { ...part, term: term ?? part.term };
  });
}

export async function readOneFile(engine: Engine, file: string, choice: Choice): Promise<ReadFile> {
  const { term, campus } = choice;
  const document = await readDocument(engine, path.basename(file), await readInput(file), { term, campus });
  switch (document.kind) {
    case "timetable":
      return {
        file,
        workbook: await chooseSheets(engine, document.file, document.catalogs, choice),
        notes: [],
      };
    case "dates": {
      const notes = [...document.dates.notes];
      return { file, dates: chooseDates(document.dates.terms, term, notes), notes };
    }
    case "lists":
      // What a list says of itself stands: flags are often meant for the timetables beside it.
      return {
        file,
        lists: document.lists.map((list) =>
          asList({
            ...list,
            ...(list.kind !== "curriculum" && { term: list.term ?? term ?? null }),
            ...(list.kind === "faculty" && { campus: list.campus ?? campus ?? null }),
          }),
        ),
        notes: [],
      };
  }
}

export function termOption(text: string | undefined): string | undefined {
  const term = text?.trim().toUpperCase();
  if (term === undefined || TERM_ID.test(term)) return term;
  throw new Error(`--term takes letters, digits, - and _, as in EVEN26, not "${text}".`);
}

/** All are read before anything is published, so a bad one stops the lot. */
export async function readFiles(engine: Engine, files: string[], choice: Choice): Promise<ReadFile[]> {
  const read: ReadFile[] = [];
  for (const [at, file] of files.entries()) {
    console.error(`Reading ${file} (${at + 1} of ${files.length})`);
    read.push(await aboutFile(file, () => readOneFile(engine, file, choice)));
    for (const note of read.at(-1)!.notes) console.error(`  ${printable(note)}`);
  }
  const titled = read.flatMap(({ workbook }) => workbook?.catalogs.flatMap(({ term }) => term ?? []) ?? []);
  const place = async ({ workbook, ...rest }: ReadFile): Promise<ReadFile> => {
    if (!workbook) return rest;
    const placed = placeWorkbook(workbook, [...new Set(titled)]);
    return { ...rest, workbook: placed.workbook, notes: placed.assumed };
  };
  return Promise.all(read.map((each) => aboutFile(each.file, () => place(each))));
}

/** A list serves every term, wherever it is kept: with its last revision, else with its own term or the newest. */
function keeperOf(list: List, asked: string | undefined, incoming: string[], stored: StoredTerm[]): string {
  const withSheets = stored.filter(({ manifest }) => manifest.sheets.length > 0).map(({ id }) => id);
  const newest = (ids: string[]) =>
    ids.map((id) => ({ id, sample: false })).sort((a, b) => termOrder(b) - termOrder(a))[0]?.id;
  return (
    stored.find(({ lists }) => lists.some(({ id }) => id === list.id))?.id ??
    asked ??
    [...incoming, ...withSheets].find((id) => id === list.term) ??
    newest(incoming) ??
    newest(withSheets) ??
    list.term ??
    halfYearOf(indiaNow(Date.now()).date).term
  );
}

/** What the files hold, by term. */
export function importsOf(read: ReadFile[], asked: string | undefined, stored: StoredTerm[]): TermImport[] {
  const workbooks = read.flatMap(({ workbook }) =>
    [...groupBy(workbook?.catalogs ?? [], ({ term }) => term!)].map(([term, catalogs]) => ({
      term,
      value: { ...workbook!, catalogs },
    })),
  );
  const calendars = read.flatMap(({ dates = [] }) => dates.map(({ term, ...value }) => ({ term, value })));
  const incoming = workbooks.map(({ term }) => term);
  const lists = read.flatMap(({ lists = [] }) =>
    lists.map((value) => ({ term: keeperOf(value, asked, incoming, stored), value })),
  );
  const of = <Value>(all: { term: string; value: Value }[], term: string) =>
    all.filter((each) => each.term === term).map(({ value }) => value);
  return [...new Set([...workbooks, ...calendars, ...lists].map(({ term }) => term))].map((term) => ({
    term,
    workbooks: of(workbooks, term),
    calendars: of(calendars, term),
    lists: of(lists, term),
  }));
}
