// From a file's bytes and the publisher's answers to what `judge` takes. It needs only an engine, of either host.
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { groupBy } from "@/lib/common/lists";
import { messageOf, oneLine } from "@/lib/common/words";
import { isSameCampus } from "@/lib/model/campus";
import type { Catalog } from "@/lib/model/catalog";
import type { List } from "@/lib/model/evidence";
import type { GridSheet } from "@/lib/model/grid";
import { describeLink } from "@/lib/model/link";
import {
  decodeCorrections,
  isCorrectionsFile,
  type CorrectionsFile,
} from "@/lib/reading/documents/corrections-file";
import { withoutContacts } from "@/lib/reading/documents/dates/table";
import { asList } from "@/lib/reading/documents/lists/read-lists";
import type { DatesOfTerm } from "@/lib/reading/documents/read-dates-file";
import { readDocument } from "@/lib/reading/documents/read-document";
import type { Engine, Overrides, SourceFile } from "@/lib/reading/engine/engine";
import { savedAtOf } from "@/lib/reading/grid/saved-at";
import { decodeText } from "@/lib/reading/grid/text";
import { halfYearOf } from "@/lib/model/date";
import { withoutPrivate } from "@/lib/terms/format/public-part";
import type { DatesImport } from "./add-dates";
import { decodeCleanFile, isCleanFile, type Answers, type Content, type Upload } from "./clean-file";
import { onlyWhatWasRead } from "./read-cells";

/** The sheets of one file, or those of them that belong to one term. */
export interface Workbook {
  file: SourceFile;
  overrides: Overrides;
  catalogs: Catalog[];
  /** The day from which it holds, where the publisher gives one. */
  date?: string;
  savedAt?: string;
}

/** One original, as read with its answers.  */
export interface ReadFile {
  /** What to call it. */
  file: string;
  /** Why it cannot be read. */
  refusal?: string;
  /** What `encodeCleanFile` takes. An original that cannot be read has none. */
  upload?: Upload;
  /** The original has a phone number or an e-mail address. `upload` has none. */
  hadContacts?: boolean;
  /** Its answers were given for several files at once, as `import`'s flags are. */
  sharesAnswers?: boolean;
  /** Where an answer overrules the campus or year in a title: what the title says. */
  overruledTitle?: string;
  workbook?: Workbook;
  dates?: (DatesOfTerm & DatesImport)[];
  lists?: List[];
  corrections?: CorrectionsFile;
  /** What was left out, guessed or assumed. */
  notes: string[];
}

export function listSheets(catalogs: readonly Catalog[]): string {
  return catalogs.map(({ sheet, year }) => `"${oneLine(sheet)}" (year ${year ?? "unknown"})`).join(", ");
}

/** `year` picks that year's sheets. If there are none, it overrules the title, unless the sheets differ in year. */
async function chooseSheets(
  engine: Engine,
  file: SourceFile,
  all: Catalog[],
  { term, campus, year, sheet }: Answers,
): Promise<Pick<ReadFile, "overruledTitle"> & { workbook: Workbook }> {
  const plain = (name: string) => name.trim().toUpperCase();
  const named = (catalog: Catalog) => sheet === undefined || plain(catalog.sheet) === plain(sheet);
  const catalogs = all.filter(named);
  if (catalogs.length === 0)
    throw new Error(`There is no sheet "${sheet}". The file has ${listSheets(all)}.`);

  const ofYear = catalogs.filter((catalog) => year === undefined || catalog.year === year);
  if (ofYear.length === 0 && new Set(catalogs.map((catalog) => catalog.year)).size > 1)
    throw new Error(`No sheet is of year ${year}. Choose one with --sheet: ${listSheets(all)}.`);
  const chosen = ofYear.length > 0 ? ofYear : catalogs;
  const overrides = { term, campus, ...(ofYear.length === 0 && { year }) };
  const overruled = chosen.find(
    (titled) =>
      (campus && titled.campus && !isSameCampus(campus, titled.campus)) ||
      (year && titled.year && year !== titled.year),
  );
  const isAsRead = ofYear.length > 0 && chosen.every((titled) => !campus || titled.campus === campus);
  const read = isAsRead ? chosen : await engine.read(file, { overrides });
  return {
    workbook: { file, overrides, catalogs: read.filter((a) => chosen.some((b) => a.sheet === b.sheet)) },
    overruledTitle: overruled && describeLink({ ...overruled, batch: null }),
  };
}

/** A calendar covers two terms, of which an answer picks one. */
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

/** `catalogs` are a timetable's, if it has just been read with the answers' term. */
async function interpret(engine: Engine, upload: Upload, catalogs?: Catalog[]): Promise<ReadFile> {
  const { name, hash, savedAt, answers, content } = upload;
  const { term, campus } = answers;
  const base = { file: name, upload, notes: [] };
  switch (content.kind) {
    case "timetable": {
      const file = { fileName: name, fileHash: hash, sheets: content.sheets };
      const all = catalogs ?? (await engine.read(file, { overrides: { term } }));
      const { workbook, overruledTitle } = await chooseSheets(engine, file, all, answers);
      return { ...base, overruledTitle, workbook: { ...workbook, savedAt, date: answers.date } };
    }
    case "dates": {
      const [notes, { audience }] = [[...content.notes], content];
      const dates = chooseDates(content.terms, term, notes).map((part) => ({ ...part, audience }));
      return { ...base, dates, notes };
    }
    case "notices": {
      const byTerm = groupBy(content.notices, ({ from }) => term ?? halfYearOf(from).term);
      const dates = [...byTerm].map(([term, notices]) => ({ term, dates: null, exams: [], notices }));
      return { ...base, dates, notes: content.notes };
    }
    case "lists": {
      // A list's own term and campus win over the flags, which are often meant for the timetables beside it.
      const lists = content.lists.map((list) =>
        asList({
          ...list,
          ...(list.kind !== "curriculum" && { term: list.term ?? term ?? null }),
          ...(["faculty", "rooms"].includes(list.kind) && { campus: list.campus ?? campus ?? null }),
        }),
      );
      return { ...base, lists };
    }
    case "corrections": {
      const { kind, ...corrections } = content;
      return { ...base, corrections };
    }
  }
}

const refused = (file: string, error: unknown): ReadFile => ({ file, refusal: messageOf(error), notes: [] });

/** Reads an upload with the answers that it holds. To answer a question, change those and call this. */
export function readUpload(engine: Engine, upload: Upload): Promise<ReadFile> {
  return interpret(engine, upload).catch((error: unknown) => ({ ...refused(upload.name, error), upload }));
}

/** Every text in it, without contact details. */
function scrubbed<Value>(value: Value): Value {
  const clean = (_: string, each: unknown) => (typeof each === "string" ? withoutContacts(each) : each);
  return JSON.parse(JSON.stringify(value, clean)) as Value;
}

async function contentOf(
  engine: Engine,
  name: string,
  bytes: Uint8Array,
  term: string | undefined,
): Promise<{ content: Content; catalogs?: Catalog[]; notes?: string[] }> {
  if (isCorrectionsFile(bytes))
    return { content: scrubbed({ kind: "corrections", ...decodeCorrections(decodeText(bytes) ?? "") }) };
  const document = await readDocument(
    { ...engine, read: (file, options) => engine.read(withoutPrivate(file), options) },
    name,
    bytes,
    { term },
  );
  if (document.kind === "dates") return { content: scrubbed({ kind: "dates", ...document.dates }) };
  if (document.kind !== "timetable") return { content: scrubbed(document) };
  const { file, ...rest } = await onlyWhatWasRead(engine, withoutPrivate(document.file), document.catalogs, {
    term,
  });
  return { content: { kind: "timetable", sheets: file.sheets }, ...rest };
}

function hasContacts(bytes: Uint8Array, sheets: GridSheet[] | undefined): boolean {
  const texts = sheets
    ? sheets.flatMap(({ name, cells }) => [
        name,
        ...cells.flatMap((cell) => [cell.text, cell.struckText ?? ""]),
      ])
    : // An .ics names each event like an e-mail address.
      (decodeText(bytes) ?? "").split("\n").filter((line) => !line.startsWith("UID"));
  return texts.some((text) => withoutContacts(text) !== text);
}

async function readOriginal(engine: Engine, name: string, bytes: Uint8Array, answers: Answers) {
  let sheets: GridSheet[] | undefined;
  const watched: Engine = {
    async open(...args) {
      const file = await engine.open(...args);
      sheets = file.sheets;
      return file;
    },
    read: (...args) => engine.read(...args),
    plan: (...args) => engine.plan(...args),
  };
  async function read(): Promise<ReadFile> {
    const publicName = withoutContacts(name);
    const { content, catalogs, notes = [] } = await contentOf(watched, publicName, bytes, answers.term);
    const savedAt = content.kind === "timetable" ? await savedAtOf(bytes) : undefined;
    const upload = { name: publicName, hash: bytesToHex(sha256(bytes)), savedAt, answers, content };
    const file = await interpret(engine, upload, catalogs);
    return { ...file, notes: [...notes, ...file.notes] };
  }
  const file = await read().catch((error: unknown) => refused(name, error));
  return { ...file, hadContacts: hasContacts(bytes, sheets) };
}

/**
 * Reads an original, which gives one file, or a clean file, which gives all that it holds. `answers` are laid over
 * those in a clean file. It never rejects: a file that cannot be read comes back with its `refusal`.
 */
export async function readBytes(
  engine: Engine,
  name: string,
  bytes: Uint8Array,
  answers: Answers = {},
): Promise<ReadFile[]> {
  if (!isCleanFile(bytes)) return [await readOriginal(engine, name, bytes, answers)];
  let uploads: Upload[];
  try {
    uploads = decodeCleanFile(bytes);
  } catch (error) {
    return [refused(name, error)];
  }
  const given = Object.fromEntries(Object.entries(answers).filter(([, value]) => value !== undefined));
  const files: ReadFile[] = [];
  for (const upload of uploads) {
    const anyway = [...new Set([...(upload.answers.anyway ?? []), ...(answers.anyway ?? [])])];
    files.push(await readUpload(engine, { ...upload, answers: { ...upload.answers, ...given, anyway } }));
  }
  return files;
}
