import { isDeepStrictEqual } from "node:util";
import type { Catalog, Correction, Plan } from "@/lib/model/catalog";
import { sheetSourceSchema, visiblePart } from "@/lib/model/grid";
import type { Engine, Overrides, SourceFile } from "@/lib/reading/engine/engine";
import { mergeCorrections } from "@/lib/schedule/revisions/corrections";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { findReplaced } from "@/lib/schedule/revisions/replaced-sheet";
import { SAMPLE_TERM } from "@/lib/terms/format/manifest";
import { ownTab, withoutPrivate } from "@/lib/terms/format/public-part";
import { readPart } from "@/lib/terms/server/term-folder";
import { dateRevision, inOrderOfDate, statedDate } from "./date-revision";
import { latestOf, type DraftContext, type DraftRevision, type DraftSheet } from "./term-draft";

/** The sheets of one file that belong to a term, each with its campus and year. */
export interface Workbook {
  file: SourceFile;
  overrides: Overrides;
  catalogs: Catalog[];
  /** The day from which it holds, where the publisher gives one. */
  date?: string;
}

export interface Publisher {
  root: string;
  engine: Engine;
  /** New corrections for a sheet, on top of those published with its last revision. */
  correctionsFor(catalog: Catalog): Correction[];
  progress(message: string): void;
  /** Lets a calendar replace one that has many more holidays. */
  allowRemoval?: boolean;
}

export interface ImportedSheet {
  id: string;
  revision: DraftRevision;
  /** What held on its day before the import. */
  replaced: DraftRevision | null;
  corrections: Correction[];
  plans: Plan[];
}

type IncomingSheet = Omit<Workbook, "catalogs"> & { catalog: Catalog; stated?: string };

function freshId({ campus, year }: Catalog, sheets: readonly DraftSheet[]): string {
  const base = `${campus?.toLowerCase().replace(/[^a-z0-9]/g, "") || "sheet"}-${year}`;
  let id = base;
  for (let count = 2; sheets.some((sheet) => sheet.id === id); count++) id = `${base}-${count}`;
  return id;
}

export const planAll = (engine: Engine, catalog: Catalog): Promise<Plan[]> =>
  engine.plan(catalog, catalog.batches.length > 0 ? catalog.batches : [null]);

/** The sheet as read from what may be public, with its corrections; and its plans. */
async function prepare({ engine, progress }: Publisher, item: IncomingSheet, corrections: Correction[]) {
  const { overrides, catalog: read } = item;
  const file = withoutPrivate(item.file);
  const isAsRead = corrections.length === 0 && isDeepStrictEqual(file, visiblePart(item.file));
  const catalogs = isAsRead ? [read] : await engine.read(file, { corrections, overrides });
  const found = catalogs.find(({ sheet }) => sheet === read.sheet);
  if (!found) throw new Error(`With the corrections, “${read.sheet}” holds no timetable.`);
  progress(`Planning ${found.campus}, year ${found.year}`);
  return {
    // Where the title gives no term, the one that was assumed stands.
    catalog: { ...found, term: read.term },
    plans: await planAll(engine, found),
    source: { file: ownTab(file, found), corrections, overrides },
  };
}

/** A revision that is already published, read again with the corrections made to one before it. */
async function corrected(
  publisher: Publisher,
  { folder, put }: DraftContext & { folder: string },
  revision: DraftRevision,
  added: Correction[],
): Promise<Omit<ImportedSheet, "id">> {
  const stored = await readPart(folder, revision.files.source, sheetSourceSchema);
  const corrections = mergeCorrections(stored.corrections, added);
  const { catalog, plans, source } = await prepare(
    publisher,
    { ...stored, catalog: revision.catalog },
    corrections,
  );
  const files = { plans: put(plans), source: put(source) };
  return {
    revision: { ...revision, stored: undefined, catalog, files },
    replaced: revision,
    corrections,
    plans,
  };
}

/** Each file's sheets, the earliest file first, so that their order on the command line does not matter. */
function filesByDate(workbooks: Workbook[], { term, today }: DraftContext): IncomingSheet[][] {
  const dayOf = ([first]: IncomingSheet[]) => first?.date ?? first?.stated ?? "";
  const files = workbooks.map(({ catalogs, ...workbook }) =>
    catalogs.map((catalog) => ({ ...workbook, catalog, stated: statedDate(catalog.title, term) })),
  );
  return files.sort((a, b) => (dayOf(a) || today).localeCompare(dayOf(b) || today));
}

/** Adds each sheet to `sheets`: as a new one, as a revision of one, or in place of the revision from the same file. */
export async function addSheets(
  publisher: Publisher,
  sheets: DraftSheet[],
  workbooks: Workbook[],
  context: DraftContext & { folder: string },
): Promise<ImportedSheet[]> {
  const { term, today, folder, put } = context;
  const files = filesByDate(workbooks, context);
  const latest = sheets.map((sheet) => ({ sheet, catalog: latestOf(sheet).catalog }));
  const revises = findReplaced(latest, files);
  const draftOf = new Map<object, DraftSheet>(latest.map((each) => [each, each.sheet]));
  for (const item of files.flat()) {
    const known = draftOf.get(revises.get(item) ?? item);
    if (!known) sheets.push({ id: freshId(item.catalog, sheets), revisions: [] });
    draftOf.set(item, known ?? sheets.at(-1)!);
  }

  const imported: ImportedSheet[] = [];
  const correctionsOf = async (revision: DraftRevision) =>
    imported.find((each) => each.revision === revision)?.corrections ??
    (await readPart(folder, revision.files.source, sheetSourceSchema)).corrections;
  for (const item of files.flat()) {
    const sheet = draftOf.get(item)!;
    const added = publisher.correctionsFor(item.catalog);
    const staysInPlace =
      added.length > 0 || files.flat().some((other) => other !== item && draftOf.get(other) === sheet);
    const { fileHash } = item.file;
    const { date, amends } = dateRevision(sheet.revisions, { ...item, fileHash, staysInPlace }, today);
    const replaced =
      amends ?? (sheet.revisions.length > 0 ? inForceOn(sheet.revisions, date ?? today) : null);
    const corrections = mergeCorrections(replaced ? await correctionsOf(replaced) : [], added);
    const { catalog, plans, source } = await prepare(publisher, item, corrections);
    const revision: DraftRevision = {
      date,
      stated: item.stated,
      // The sample is committed, and must come out the same on any day.
      importedOn: amends?.importedOn ?? (term === SAMPLE_TERM ? undefined : today),
      fileHash,
      catalog,
      published: amends?.published ?? null,
      files: { plans: put(plans), source: put(source) },
    };
    const others = amends
      ? sheet.revisions.map((each) => (each === amends ? revision : each))
      : [...sheet.revisions, revision];
    sheet.revisions = inOrderOfDate(others);
    imported.push({ id: sheet.id, revision, replaced, corrections, plans });

    const later = added.length > 0 ? sheet.revisions.slice(sheet.revisions.indexOf(revision) + 1) : [];
    for (const next of later.filter(({ stored }) => stored)) {
      const again = await corrected(publisher, context, next, added);
      sheet.revisions = sheet.revisions.with(sheet.revisions.indexOf(next), again.revision);
      imported.push({ id: sheet.id, ...again });
    }
  }
  return imported.filter(({ id, revision }) =>
    sheets.some((sheet) => sheet.id === id && sheet.revisions.includes(revision)),
  );
}
