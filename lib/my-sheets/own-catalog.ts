import { engine } from "@/lib/engine/client";
import type { Catalog, Correction } from "@/lib/model/catalog";
import type { SheetSource } from "@/lib/model/sheet-source";
import { mergeCorrections } from "@/lib/revisions/corrections";
import { stampIdentity } from "@/lib/revisions/identity";
import { holdSheetRecord, readSheetRecord, storeSheetRecords } from "@/lib/storage/records";
import { droppedStore } from "@/lib/storage/stores";
import { fetchCatalog, fetchSource, fetchTermDates } from "@/lib/terms/client/fetch-terms";
import { fillNames, namesIn, namesInExams, type KnownName } from "@/lib/week/names";
import type { KnownRef, StoredSheet } from "./known-sheets";

/** Reads one tab of a source again, with more corrections. */
export async function readAgain(source: SheetSource, tab: string, more: Correction[] = []): Promise<Catalog> {
  const corrections = mergeCorrections(source.corrections, more);
  const catalogs = await engine.read(source.file, { corrections, overrides: source.overrides });
  const catalog = catalogs.find(({ sheet }) => sheet === tab);
  if (!catalog) throw new Error(`“${tab}” no longer reads as a timetable. Take back its last correction.`);
  return catalog;
}

export async function loadSource({ term, sheet: { stored } }: KnownRef): Promise<SheetSource> {
  return stored.dropped ? (await readSheetRecord(stored.version)).source : fetchSource(term.id, stored);
}

export async function loadStoredCatalog(term: string, stored: StoredSheet): Promise<Catalog> {
  return stored.dropped ? (await readSheetRecord(stored.version)).catalog : fetchCatalog(term, stored);
}

/** A dropped sheet, as today's engine reads it. Its classes keep their uids. */
async function loadUpToDate(version: string): Promise<Catalog> {
  const { source, catalog: stored } = await readSheetRecord(version);
  if (stored.engine === process.env.ENGINE_STAMP) return stored;
  try {
    const catalog = stampIdentity(stored, await readAgain(source, stored.sheet));
    holdSheetRecord(version, { source, catalog });
    await storeSheetRecords(droppedStore.get());
    droppedStore.update((sheets) =>
      sheets.map((sheet) => (sheet.version === version ? { ...sheet, batches: catalog.batches } : sheet)),
    );
    return catalog;
  } catch (error) {
    console.warn("The sheet stays as an earlier version of the app read it.", error);
    return stored;
  }
}

async function namesFromTheTerm({ term, sheet: { nameSources } }: KnownRef): Promise<KnownName[]> {
  const loads = nameSources.sheets.map(async (stored) => namesIn(await loadStoredCatalog(term.id, stored)));
  if (nameSources.publishedExams)
    loads.push(fetchTermDates(term.id).then(({ exams }) => namesInExams(exams)));
  const goWithout = (error: unknown) => {
    console.warn("Some subjects' names are out of reach.", error);
    return [];
  };
  return [...(await Promise.all(loads.map((load) => load.catch(goWithout)))).flat(), ...nameSources.exams];
}

/** A sheet with what this browser adds to it: the student's corrections, and names from the rest of the term. */
export async function loadOwnCatalog(ref: KnownRef): Promise<Catalog> {
  const { stored, corrections } = ref.sheet;
  const plain = await (stored.dropped ? loadUpToDate(stored.version) : fetchCatalog(ref.term.id, stored));
  const catalog =
    corrections.length > 0
      ? stampIdentity(
          plain,
          fillNames(await readAgain(await loadSource(ref), plain.sheet, corrections), namesIn(plain)),
        )
      : plain;
  const lacksNames = catalog.classes.some(({ subject, code }) => subject === code);
  return lacksNames ? fillNames(catalog, await namesFromTheTerm(ref)) : catalog;
}
