import path from "node:path";
import { groupBy } from "@/lib/common/lists";
import { messageOf, oneLine } from "@/lib/common/words";
import type { Catalog } from "@/lib/model/catalog";
import type { List } from "@/lib/model/evidence";
import { describeLink } from "@/lib/model/link";
import {
  decodeCorrections,
  isCorrectionsFile,
  type CorrectionsFile,
} from "@/lib/reading/documents/corrections-file";
import { asList } from "@/lib/reading/documents/lists/read-lists";
import type { DatesOfTerm } from "@/lib/reading/documents/read-dates-file";
import { readDocument } from "@/lib/reading/documents/read-document";
import { semesterIn } from "@/lib/reading/documents/titles";
import type { Engine, Overrides, SourceFile } from "@/lib/reading/engine/engine";
import { decodeText } from "@/lib/reading/grid/text";
import { halfYearOf, indiaNow } from "@/lib/schedule/calendar/date";
import { termOrder } from "@/lib/schedule/week/find-sheet";
import type { DatesImport } from "@/lib/terms/publish/add-dates";
import type { Workbook } from "@/lib/terms/publish/add-sheets";
import type { StoredTerm, TermImport } from "@/lib/terms/publish/publish-term";
import { readInput } from "./files";

/** Puts the file's name before any failure of the work. */
export function aboutFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  return work().catch((cause) => {
    throw new Error(`${file}: ${messageOf(cause)}`, { cause });
  });
}

export function listSheets(catalogs: readonly Catalog[]): string {
  return catalogs.map(({ sheet, year }) => `"${oneLine(sheet)}" (year ${year ?? "unknown"})`).join(", ");
}

/** --year picks that year's sheets. If there are none, it overrules the title, unless the sheets differ in year. */
async function chooseSheets(
  engine: Engine,
  file: SourceFile,
  all: Catalog[],
  { sheet, year, ...overrides }: Overrides & { sheet?: string },
): Promise<Workbook> {
  const plain = (name: string) => name.trim().toUpperCase();
  const named = (catalog: Catalog) => sheet === undefined || plain(catalog.sheet) === plain(sheet);
  const catalogs = all.filter(named);
  if (catalogs.length === 0)
    throw new Error(`There is no sheet "${sheet}". The file has ${listSheets(all)}.`);

  const ofYear = catalogs.filter((catalog) => year === undefined || catalog.year === year);
  if (ofYear.length > 0) return { file, overrides, catalogs: ofYear };
  if (new Set(catalogs.map((catalog) => catalog.year)).size > 1) {
    throw new Error(`No sheet is of year ${year}. Choose one with --sheet: ${listSheets(all)}.`);
  }
  const overruled = { ...overrides, year };
  return {
    file,
    overrides: overruled,
    catalogs: (await engine.read(file, { overrides: overruled })).filter(named),
  };
}

/** For a sheet with no term: the only one of `terms` that fits its semester (3 is odd). Null if none or several do. */
function assumedTerm({ title, sheet }: Catalog, terms: string[]): string | null {
  const semester = semesterIn(title) ?? semesterIn(sheet);
  const other = semester === null ? null : semester % 2 === 1 ? "EVEN" : "ODD";
  const fitting = terms.filter((term) => other === null || !term.startsWith(other));
  return fitting.length === 1 ? fitting[0]! : null;
}

/** Gives a term to each sheet whose title has none, and says so. Throws where a sheet's place is still not known. */
function placeWorkbook(workbook: Workbook, terms: string[]): { workbook: Workbook; assumed: string[] } {
  const assumed: string[] = [];
  const catalogs = workbook.catalogs.map((read) => {
    const catalog = { ...read, term: read.term ?? assumedTerm(read, terms) };
    const title = `The title of "${oneLine(catalog.sheet)}"`;
    const missing = (["term", "campus", "year"] as const).filter((field) => catalog[field] === null);
    if (missing.length > 0) {
      const options = missing.map((field) => `--${field}`).join(" and ");
      const alone = workbook.catalogs.length > 1 ? ", and --sheet to take this sheet alone" : "";
      throw new Error(`${title} gives no ${missing.join(" or ")}. Add ${options}${alone}.`);
    }
    if (read.term === null)
      assumed.push(`${title} gives no term. ${catalog.term} was assumed, as other titles give.`);
    return catalog;
  });
  return { workbook: { ...workbook, catalogs }, assumed };
}

export type Choice = Overrides & { sheet?: string; date?: string };

/** One file of an import, as read. */
export interface ReadFile {
  file: string;
  workbook?: Workbook;
  dates?: (DatesOfTerm & DatesImport)[];
  lists?: List[];
  corrections?: CorrectionsFile;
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
  const { date, ...place } = choice;
  const { term, campus } = place;
  const bytes = await readInput(file);
  if (isCorrectionsFile(bytes))
    return { file, corrections: decodeCorrections(decodeText(bytes) ?? ""), notes: [] };
  const document = await readDocument(engine, path.basename(file), bytes, { term, campus });
  switch (document.kind) {
    case "timetable":
      return {
        file,
        workbook: { ...(await chooseSheets(engine, document.file, document.catalogs, place)), date },
        notes: [],
      };
    case "dates": {
      const notes = [...document.dates.notes];
      const { terms, audience } = document.dates;
      return { file, dates: chooseDates(terms, term, notes).map((part) => ({ ...part, audience })), notes };
    }
    case "notices": {
      const byTerm = groupBy(document.notices, ({ from }) => term ?? halfYearOf(from).term);
      const dates = [...byTerm].map(([term, notices]) => ({ term, dates: null, exams: [], notices }));
      return { file, dates, notes: document.notes };
    }
    case "lists":
      // A list's own term and campus win over the flags, which are often meant for the timetables beside it.
      return {
        file,
        lists: document.lists.map((list) =>
          asList({
            ...list,
            ...(list.kind !== "curriculum" && { term: list.term ?? term ?? null }),
            ...(["faculty", "rooms"].includes(list.kind) && { campus: list.campus ?? campus ?? null }),
          }),
        ),
        notes: [],
      };
  }
}

/** Names each file that could not be read, with its cause. */
export class RefusedFiles extends Error {
  constructor(readonly refusals: { file: string; why: string }[]) {
    super(refusals.map(({ file, why }) => `${oneLine(file)}: ${why}`).join("\n"));
  }
}

async function eachOrRefuse<Item extends { file: string }>(
  items: Item[],
  work: (item: Item) => Promise<ReadFile>,
) {
  const [done, refusals]: [ReadFile[], RefusedFiles["refusals"]] = [[], []];
  for (const item of items) {
    await work(item).then(
      (read) => done.push(read),
      (error: unknown) => refusals.push({ file: item.file, why: messageOf(error) }),
    );
  }
  if (refusals.length > 0) throw new RefusedFiles(refusals);
  return done;
}

/** Beside timetables, --campus and --year are meant for those. Alone, they say whose calendar it is. */
function withAudience(read: ReadFile[], { campus, year }: Choice): ReadFile[] {
  if ((!campus && !year) || read.some(({ workbook }) => workbook)) return read;
  const audience = {
    label: describeLink({ batch: null, campus: campus ?? null, year: year ?? null }),
    campus,
    year,
  };
  return read.map((each) => ({ ...each, dates: each.dates?.map((part) => ({ ...part, audience })) }));
}

/** All are read before anything is published, so a bad one stops the lot. */
export async function readFiles(
  engine: Engine,
  inputs: { file: string; date?: string }[],
  choice: Choice,
): Promise<ReadFile[]> {
  const read = await eachOrRefuse(inputs, async (input) => {
    console.error(`Reading ${oneLine(input.file)} (${inputs.indexOf(input) + 1} of ${inputs.length})`);
    const one = await readOneFile(engine, input.file, { ...choice, date: input.date ?? choice.date });
    for (const note of one.notes) console.error(`  ${oneLine(note)}`);
    return one;
  });
  const titled = read.flatMap(({ workbook }) => workbook?.catalogs.flatMap(({ term }) => term ?? []) ?? []);
  return eachOrRefuse(withAudience(read, choice), async ({ workbook, ...rest }) => {
    if (!workbook) return rest;
    const placed = placeWorkbook(workbook, [...new Set(titled)]);
    return { ...rest, workbook: placed.workbook, notes: placed.assumed };
  });
}

/**
 * The term whose folder stores a list; every term takes names from it. That is where its last revision is,
 * else the term of --term, else its own term if that has sheets, else the newest.
 */
function storingTerm(
  list: List,
  asked: string | undefined,
  incoming: string[],
  stored: StoredTerm[],
): string {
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
    lists.map((value) => ({ term: storingTerm(value, asked, incoming, stored), value })),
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
