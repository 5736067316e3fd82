import pMemoize from "p-memoize";
import QuickLRU from "quick-lru";
import { batchesToPick } from "@/lib/model/batches";
import type { Catalog, Correction } from "@/lib/model/catalog";
import type { Evidence } from "@/lib/model/evidence";
import type { SheetSource } from "@/lib/model/grid";
import { engine } from "@/lib/reading/engine/client";
import { examEvidence, sheetEvidence } from "@/lib/reading/names/evidence";
import { nameSheet } from "@/lib/reading/names/join";
import { keepNames } from "@/lib/reading/names/keep-names";
import { mergeCorrections } from "@/lib/schedule/revisions/corrections";
import { stampIdentity } from "@/lib/schedule/revisions/identity";
import { holdSheetRecord, readSheetRecord, storeSheetRecords } from "@/lib/student/storage/records";
import { droppedStore } from "@/lib/student/storage/stores";
import { fetchCatalog, fetchEvidence, fetchSource } from "@/lib/terms/fetch-terms";
import type { KnownRef, NameSources, StoredSheet } from "./known-sheets";

// The pages of rooms and teachers load every sheet of a campus, and each asks for the same.
const loadPublished = pMemoize<(versions: string) => Promise<Evidence[]>, string>(fetchEvidence, {
  cache: new QuickLRU({ maxSize: 1 }),
});

/** The published documents and this browser's own. One that fails to load is skipped. */
async function gatherEvidence({ sheets, dates, lists, published }: NameSources): Promise<Evidence[]> {
  const loads = sheets.map(async (version) => [sheetEvidence((await readSheetRecord(version)).catalog)]);
  if (published !== null) loads.push(loadPublished(published));
  const goWithout = (error: unknown) => {
    console.warn("Some names are out of reach.", error);
    return [];
  };
  const loaded = await Promise.all(loads.map((load) => load.catch(goWithout)));
  const exams = dates.map(({ id, exams }) => examEvidence(id, exams));
  return [...loaded.flat(), ...exams, ...lists];
}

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
      sheets.map((sheet) =>
        sheet.version === version ? { ...sheet, labGroups: undefined, ...batchesToPick(catalog) } : sheet,
      ),
    );
    return catalog;
  } catch (error) {
    console.warn("The sheet stays as an earlier version of the app read it.", error);
    return stored;
  }
}

async function corrected(ref: KnownRef, plain: Catalog): Promise<Catalog> {
  const { corrections, stored } = ref.sheet;
  if (corrections.length === 0) return plain;
  // Keeps `plain.term`: where the title has none, `import` assumed it, and reading again would lose it.
  const read = { ...(await readAgain(await loadSource(ref), plain.sheet, corrections)), term: plain.term };
  return stampIdentity(plain, stored.dropped ? read : keepNames(read, plain));
}

/** A sheet with what this browser adds to it: the student's corrections, and names from the other documents. */
export async function loadOwnCatalog(ref: KnownRef): Promise<Catalog> {
  const { stored, nameSources } = ref.sheet;
  const plain = stored.dropped ? loadUpToDate(stored.version) : fetchCatalog(ref.term.id, stored);
  const [catalog, evidence] = await Promise.all([
    plain.then((sheet) => corrected(ref, sheet)),
    gatherEvidence(nameSources),
  ]);
  return nameSheet(catalog, evidence, { onlyGaps: !stored.dropped });
}
