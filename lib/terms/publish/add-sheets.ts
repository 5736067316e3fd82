import { isDeepStrictEqual } from "node:util";
import type { Catalog, Correction, Plan } from "@/lib/model/catalog";
import { sheetSourceSchema, visiblePart } from "@/lib/model/grid";
import { withoutContacts } from "@/lib/reading/documents/dates/table";
import type { Engine } from "@/lib/reading/engine/engine";
import { mergeCorrections } from "@/lib/schedule/revisions/corrections";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { SAMPLE_TERM } from "@/lib/terms/format/manifest";
import { ownTab, withoutPrivate } from "@/lib/terms/format/public-part";
import { dateRevision, inOrderOfDate } from "@/lib/terms/judge/date-revision";
import { placeSheets } from "@/lib/terms/judge/place-sheets";
import type { Workbook } from "@/lib/terms/judge/read-upload";
import { readPart } from "@/lib/terms/server/term-folder";
import { latestOf, type DraftContext, type DraftRevision, type DraftSheet } from "./term-draft";

export interface Publisher {
  root: string;
  engine: Engine;
  /** New corrections for a sheet, on top of those published with its last revision. */
  correctionsFor(catalog: Catalog): Correction[];
  progress(message: string): void;
}

export interface ImportedSheet {
  id: string;
  revision: DraftRevision;
  /** What held on its day before the import. */
  replaced: DraftRevision | null;
  corrections: Correction[];
  plans: Plan[];
}

type ReadSheet = Pick<Workbook, "file" | "overrides"> & { catalog: Catalog };

export const planAll = (engine: Engine, catalog: Catalog): Promise<Plan[]> =>
  engine.plan(catalog, catalog.batches.length > 0 ? catalog.batches : [null]);

/** The sheet as read from what may be public, with its corrections; and its plans. */
async function prepare({ engine, progress }: Publisher, item: ReadSheet, corrections: Correction[]) {
  const { overrides, catalog: read } = item;
  const file = withoutPrivate(item.file);
  const isAsRead = corrections.length === 0 && isDeepStrictEqual(file, visiblePart(item.file));
  const catalogs = isAsRead ? [read] : await engine.read(file, { corrections, overrides });
  const found = catalogs.find(({ sheet }) => sheet === withoutContacts(read.sheet));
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

/** Adds each sheet to `sheets`: as a new one, as a revision of one, or in place of the revision from the same file. */
export async function addSheets(
  publisher: Publisher,
  sheets: DraftSheet[],
  workbooks: Workbook[],
  context: DraftContext & { folder: string },
): Promise<ImportedSheet[]> {
  const { term, today, folder, put } = context;
  const latest = sheets.map((sheet) => ({ id: sheet.id, catalog: latestOf(sheet).catalog }));
  const incoming = placeSheets(workbooks, latest, { term, today, taken: sheets.map(({ id }) => id) });
  for (const { id } of incoming)
    if (!sheets.some((sheet) => sheet.id === id)) sheets.push({ id, revisions: [] });

  const imported: ImportedSheet[] = [];
  const correctionsOf = async (revision: DraftRevision) =>
    imported.find((each) => each.revision === revision)?.corrections ??
    (await readPart(folder, revision.files.source, sheetSourceSchema)).corrections;
  for (const { id, workbook, ...read } of incoming) {
    const item = { ...workbook, ...read };
    const sheet = sheets.find((each) => each.id === id)!;
    const added = publisher.correctionsFor(item.catalog);
    const staysInPlace = added.length > 0 || incoming.filter((other) => other.id === id).length > 1;
    const { fileName, fileHash } = item.file;
    const { date, amends } = dateRevision(sheet.revisions, { ...item, fileHash, staysInPlace }, today);
    const replaced =
      amends ?? (sheet.revisions.length > 0 ? inForceOn(sheet.revisions, date ?? today) : null);
    const corrections = mergeCorrections(replaced ? await correctionsOf(replaced) : [], added);
    const { catalog, plans, source } = await prepare(publisher, item, corrections);
    const upload = 1 + Math.max(0, ...sheet.revisions.map(({ origin }) => origin?.upload ?? 0));
    const origin = amends ? amends.origin : { fileName, fileHash, savedAt: item.savedAt, upload };
    const revision: DraftRevision = {
      date,
      stated: item.stated,
      // The sample is committed, and must come out the same on any day.
      importedOn: amends?.importedOn ?? (term === SAMPLE_TERM ? undefined : today),
      origin: term === SAMPLE_TERM ? undefined : origin,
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
