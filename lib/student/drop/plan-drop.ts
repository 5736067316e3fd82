import { newId } from "@/lib/common/hash";
import { groupBy } from "@/lib/common/lists";
import { batchesToPick } from "@/lib/model/batches";
import type { Catalog } from "@/lib/model/catalog";
import { placeKey, type Place } from "@/lib/model/link";
import type { DroppedSheet, TermSummary } from "@/lib/model/summary";
import { mergeCorrections } from "@/lib/schedule/revisions/corrections";
import { stampIdentity } from "@/lib/schedule/revisions/identity";
import { findReplaced } from "@/lib/schedule/revisions/replaced-sheet";
import { sheetRefs } from "@/lib/schedule/week/find-sheet";
import { placeOf, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { loadStoredCatalog, readAgain } from "@/lib/student/sheets/own-catalog";
import { holdSheetRecord, readSheetRecord, type SheetRecord } from "@/lib/student/storage/records";
import { swapSheets, withEarlier } from "@/lib/student/storage/revisions";
import { droppedStore } from "@/lib/student/storage/stores";

/** A sheet as it was read, and where the student says it belongs. */
export interface Incoming extends SheetRecord {
  place: Pick<DroppedSheet, "term" | "campus" | "year">;
  /** The dropped sheet that it replaces, where the student is restoring or moving that one. */
  succeeds?: DroppedSheet;
}

export interface DropPlan {
  out: DroppedSheet[];
  added: DroppedSheet[];
  /** Every sheet that was offered, also those that were here already. */
  offered: DroppedSheet[];
}

/** Each sheet with its catalog, leaving out those that cannot be loaded. */
async function withCatalogs<Sheet>(sheets: Sheet[], load: (sheet: Sheet) => Promise<Catalog>) {
  const loads = await Promise.allSettled(
    sheets.map(async (sheet) => ({ sheet, catalog: await load(sheet) })),
  );
  return loads.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
}

/** The record to keep: read for its place, with the corrections and the uids of the sheet before it. */
async function recordOf(item: Incoming, previous: Catalog | undefined): Promise<SheetRecord> {
  const inherited = (previous?.cells ?? []).flatMap(({ text, retyped }) =>
    retyped === null ? [] : [{ text, replacement: retyped }],
  );
  const corrections = mergeCorrections(item.source.corrections, inherited);
  const source = { file: item.source.file, corrections, overrides: item.place };
  const isAsRead = inherited.length === 0 && placeKey(item.catalog) === placeKey(item.place);
  const catalog = isAsRead ? item.catalog : await readAgain(source, item.catalog.sheet);
  return { source, catalog: stampIdentity(previous ?? null, catalog) };
}

/** Works out what these sheets replace. Their records are held in memory; nothing is stored. */
export async function planDrop(
  incoming: Incoming[],
  refs: KnownRef[],
  terms: TermSummary[] = [],
): Promise<DropPlan> {
  const before = droppedStore.get();
  let sheets = before;
  const offered = new Set<string>();
  const isConcerned = (place: Place) => incoming.some((item) => placeKey(item.place) === placeKey(place));
  const mine = await withCatalogs(
    before.filter(isConcerned),
    async ({ version }) => (await readSheetRecord(version)).catalog,
  );
  const published = await withCatalogs(
    refs.filter((ref) => !ref.sheet.dropped && isConcerned(placeOf(ref))),
    ({ term, sheet }) => loadStoredCatalog(term.id, sheet.stored),
  );
  const items = incoming.map((item) => ({ item, catalog: { ...item.catalog, ...item.place } }));
  const files = [...groupBy(items, ({ catalog }) => catalog.fileHash).values()];
  const [replacedMine, replacedPublished] = [findReplaced(mine, files), findReplaced(published, files)];
  /** What each incoming sheet has become, for a later file that replaces it in turn. */
  const taken = new Map<object, (typeof mine)[number]>();

  for (const entry of files.flat()) {
    const { item } = entry;
    const { place, succeeds } = item;
    const match = replacedMine.get(entry);
    // If the browser has lost a sheet's stored content, any file of the same term, campus and year replaces
    // it.
    const lost = before.find(
      (sheet) =>
        sheets.includes(sheet) &&
        placeKey(sheet) === placeKey(place) &&
        !mine.some((own) => own.sheet === sheet),
    );
    const replaced = (match && ("sheet" in match ? match : taken.get(match))) ?? {
      sheet: lost,
      catalog: undefined,
    };
    if (replaced.catalog && replaced.catalog.fileHash === item.catalog.fileHash && !succeeds) {
      offered.add(replaced.sheet.id);
      taken.set(entry, replaced);
      continue;
    }
    const previous = replaced.catalog ?? replacedPublished.get(entry)?.catalog ?? (succeeds && item.catalog);
    const record = await recordOf(item, previous);
    const { sheet, fileName, fileHash } = record.catalog;
    const id = (succeeds ?? replaced.sheet)?.id ?? newId();
    const file = { version: newId(), fileName, fileHash, droppedAt: Date.now() };
    const next = [succeeds, replaced.sheet].reduce(withEarlier, {
      id,
      sheet,
      ...batchesToPick(record.catalog),
      ...place,
      ...file,
      publishedThen: sheetRefs(terms).flatMap(({ term, sheet }) =>
        placeKey({ ...sheet, term: term.id }) === placeKey(place) ? sheet.version : [],
      ),
      earlier: [],
    } as DroppedSheet);
    holdSheetRecord(next.version, record);
    sheets = swapSheets(sheets, replaced.sheet ? [replaced.sheet] : [], [next]);
    offered.add(id);
    taken.set(entry, { sheet: next, catalog: record.catalog });
  }
  return {
    out: before.filter((sheet) => !sheets.includes(sheet)),
    added: sheets.filter((sheet) => !before.includes(sheet)),
    offered: sheets.filter(({ id }) => offered.has(id)),
  };
}
