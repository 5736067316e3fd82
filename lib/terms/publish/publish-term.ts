import { join } from "node:path";
import { mergeExams } from "@/lib/calendar/merge-exams";
import { upsert } from "@/lib/common/by-id";
import type { Engine, Overrides, SourceFile } from "@/lib/engine/engine";
import type { Catalog, Correction } from "@/lib/model/catalog";
import type { TermCalendar } from "@/lib/model/dates";
import type { List } from "@/lib/model/evidence";
import { sheetSourceSchema, visiblePart, type SheetSource } from "@/lib/model/sheet-source";
import { mergeCorrections } from "@/lib/revisions/corrections";
import { findReplaced } from "@/lib/revisions/replaced-sheet";
import { SAMPLE_TERM, type Manifest } from "@/lib/terms/format/manifest";
import { readPart } from "@/lib/terms/server/term-folder";
import { evidenceOf, storedTerms } from "./other-terms";
import { closeDraft, openDraft, type DraftSheet } from "./term-draft";
import { updateTerm, type PutPart } from "./update-term";

/** The sheets of one file that belong to a term, each with its campus and year. */
export interface Workbook {
  file: SourceFile;
  overrides: Overrides;
  catalogs: Catalog[];
}

export interface TermImport {
  term: string;
  workbooks: Workbook[];
  calendars: TermCalendar[];
  lists: List[];
}

export interface Publisher {
  root: string;
  engine: Engine;
  /** New corrections for a sheet, on top of those published with its last revision. */
  correctionsFor(catalog: Catalog): Correction[];
  progress(message: string): void;
}

export interface ImportedSheet extends DraftSheet {
  corrections: Correction[];
}

export interface PublishedTerm {
  manifest: Manifest;
  sheets: ImportedSheet[];
  /** Every sheet of the term by its id, with the names that it took. */
  named: Map<string, Catalog>;
  calendar: TermCalendar | null;
}

function freshId({ campus, year }: Catalog, sheets: readonly DraftSheet[]): string {
  const base = `${campus?.toLowerCase().replace(/[^a-z0-9]/g, "") || "sheet"}-${year}`;
  let id = base;
  for (let count = 2; sheets.some((sheet) => sheet.id === id); count++) id = `${base}-${count}`;
  return id;
}

async function prepare(publisher: Publisher, read: Catalog, source: SheetSource, put: PutPart) {
  const { engine, progress } = publisher;
  const corrected = source.corrections.length > 0 ? await engine.read(source.file, source) : [read];
  const catalog = corrected.find(({ sheet }) => sheet === read.sheet);
  if (!catalog) throw new Error(`With the corrections, “${read.sheet}” holds no timetable.`);
  const batches = catalog.batches.length > 0 ? catalog.batches : [null];
  progress(`Planning ${catalog.campus}, year ${catalog.year}`);
  // Where the title gives no term, the one that was assumed stands.
  return {
    catalog: { ...catalog, term: read.term },
    files: { plans: put(await engine.plan(catalog, batches)), source: put(source) },
  };
}

function addCalendar(old: TermCalendar | null, next: TermCalendar): TermCalendar {
  return { dates: next.dates ?? old?.dates ?? null, exams: mergeExams(old?.exams ?? [], next.exams) };
}

/** Adds sheets, lists, dates and exams to a term, or revises them; all of it appears at once, or none. */
export async function publishTerm(
  publisher: Publisher,
  { term, workbooks, calendars, lists }: TermImport,
): Promise<PublishedTerm> {
  const folder = join(publisher.root, term);
  const others = term === SAMPLE_TERM ? [] : await storedTerms(publisher.root, publisher.progress, term);
  const elsewhere = await evidenceOf(others);
  return updateTerm(folder, async (before, put) => {
    const draft = await openDraft(folder, before);
    const files = workbooks.map(({ catalogs, ...workbook }) =>
      catalogs.map((catalog) => ({ ...workbook, catalog })),
    );
    const replaced = findReplaced(draft.sheets, files);
    const made = new Map<object, ImportedSheet>();
    for (const item of files.flat()) {
      const match = replaced.get(item);
      const was = match && ("id" in match ? match : made.get(match));
      const earlier =
        match && (made.get(match) ?? (await readPart(folder, was!.files.source, sheetSourceSchema)));
      const corrections = mergeCorrections(
        earlier?.corrections ?? [],
        publisher.correctionsFor(item.catalog),
      );
      const source = { file: visiblePart(item.file), corrections, overrides: item.overrides };
      const sheet = {
        id: was?.id ?? freshId(item.catalog, draft.sheets),
        published: was?.published ?? null,
        corrections,
        ...(await prepare(publisher, item.catalog, source, put)),
      };
      draft.sheets = [...draft.sheets.filter((other) => other !== was), sheet];
      made.set(item, sheet);
    }
    const calendar = calendars.reduce(addCalendar, draft.calendar);
    const closed = closeDraft(
      term,
      { ...draft, calendar, lists: lists.reduce(upsert, draft.lists) },
      elsewhere,
      before,
      put,
    );
    return {
      ...closed,
      sheets: [...made.values()].filter((sheet) => draft.sheets.includes(sheet)),
      calendar,
    };
  });
}
