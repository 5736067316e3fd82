import type { Swap } from "@/components/drop/swap";
import { newId } from "@/lib/common/hash";
import type { Catalog } from "@/lib/model/catalog";
import type { DroppedSheet } from "@/lib/model/dropped";
import { placeKey } from "@/lib/model/place";
import type { KnownRef } from "@/lib/my-sheets/known-sheets";
import { loadStoredCatalog, readAgain } from "@/lib/my-sheets/own-catalog";
import { mergeCorrections } from "@/lib/revisions/corrections";
import { stampIdentity } from "@/lib/revisions/identity";
import { matchRevisions } from "@/lib/revisions/replaced-sheet";
import { droppedStore } from "@/lib/storage/dropped";
import { holdSheetRecord, readSheetRecord, type SheetRecord } from "@/lib/storage/records";
import { swapSheets, withEarlier } from "@/lib/storage/revisions";

/** A sheet as it was read, and where the student says it belongs. */
export interface Incoming extends SheetRecord {
  place: Pick<DroppedSheet, "term" | "campus" | "year">;
  /** The listed sheet that it takes over from, where the student has said so. */
  succeeds?: DroppedSheet;
}

export interface DropPlan extends Swap {
  /** Every sheet that was offered, also those that were here already. */
  offered: DroppedSheet[];
}

const placed = ({ catalog, place }: Incoming): Catalog => ({ ...catalog, ...place });

/** Of the sheets that can still be loaded, the one that `item` revises; and those that cannot. */
async function findRevised<Sheet>(
  item: Incoming,
  all: Incoming[],
  sheets: Sheet[],
  load: (sheet: Sheet) => Promise<Catalog>,
): Promise<{ sheet?: Sheet; catalog?: Catalog }> {
  const loads = await Promise.allSettled(
    sheets.map(async (sheet) => ({ sheet, catalog: await load(sheet) })),
  );
  const loaded = loads.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  const tabs = all.filter(
    ({ catalog, place }) => catalog.fileHash === item.catalog.fileHash && place.term === item.place.term,
  );
  const catalogs = tabs.map(placed);
  const match = matchRevisions(loaded, catalogs).get(catalogs[tabs.indexOf(item)]!);
  return match ?? { sheet: sheets.find((_, at) => loads[at]?.status === "rejected") };
}

/** The record to keep: read for its place, with the corrections and the uids of the sheet before it. */
async function recordOf(item: Incoming, previous: Catalog | undefined): Promise<SheetRecord> {
  const inherited = (previous?.cells ?? []).flatMap(({ text, retyped }) =>
    retyped === null ? [] : [{ text, replacement: retyped }],
  );
  const corrections = mergeCorrections(item.source.corrections, inherited);
  const source = { file: item.source.file, corrections, overrides: item.place };
  const stands = inherited.length === 0 && placeKey(item.catalog) === placeKey(item.place);
  const catalog = stands ? item.catalog : await readAgain(source, item.catalog.sheet);
  return { source, catalog: stampIdentity(previous ?? null, catalog) };
}

/** Works out what these sheets replace. Their records are held in memory; nothing is stored. */
export async function planDrop(incoming: Incoming[], refs: KnownRef[]): Promise<DropPlan> {
  const before = droppedStore.get();
  let sheets = before;
  const offered = new Set<string>();
  const loadDropped = async ({ version }: DroppedSheet) => (await readSheetRecord(version)).catalog;

  for (const item of incoming) {
    const { place, succeeds } = item;
    const peers = sheets.filter((sheet) => placeKey(sheet) === placeKey(place));
    const published = refs.filter(
      ({ term, sheet }) => !sheet.dropped && placeKey({ ...sheet, term: term.id }) === placeKey(place),
    );
    const was = await findRevised(item, incoming, peers, loadDropped);
    if (was.sheet && was.catalog?.fileHash === item.catalog.fileHash && !succeeds) {
      offered.add(was.sheet.id);
      continue;
    }
    const loadPublished = ({ term, sheet }: KnownRef) => loadStoredCatalog(term.id, sheet.stored);
    const previous =
      was.catalog ??
      (await findRevised(item, incoming, published, loadPublished)).catalog ??
      (succeeds && item.catalog);
    const record = await recordOf(item, previous);
    const { sheet, batches, fileName, fileHash } = record.catalog;
    const id = (succeeds ?? was.sheet)?.id ?? newId();
    const file = { version: newId(), fileName, fileHash, droppedAt: Date.now() };
    const next = [succeeds, was.sheet].reduce(withEarlier, {
      id,
      sheet,
      batches,
      ...place,
      ...file,
      earlier: [],
    } as DroppedSheet);
    holdSheetRecord(next.version, record);
    sheets = swapSheets(sheets, was.sheet ? [was.sheet] : [], [next]);
    offered.add(id);
  }
  return {
    out: before.filter((sheet) => !sheets.includes(sheet)),
    added: sheets.filter((sheet) => !before.includes(sheet)),
    offered: sheets.filter(({ id }) => offered.has(id)),
  };
}
