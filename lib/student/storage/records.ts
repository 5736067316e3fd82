import { createStore, del, get, keys, set } from "idb-keyval";
import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { BASE_PATH } from "@/lib/common/host";
import { catalogSchema } from "@/lib/model/catalog";
import { sheetSourceSchema } from "@/lib/model/grid";
import { revisionsOf, type DroppedSheet } from "@/lib/model/summary";
import { reportSaved, reportUnsaved, storageHealth } from "./health";
import { swapSheets } from "./revisions";
import { droppedStore } from "./stores";

const sheetRecordSchema = z.object({ source: sheetSourceSchema, catalog: catalogSchema });
export type SheetRecord = z.infer<typeof sheetRecordSchema>;
export const sheetRecordFormat = defineFormat(sheetRecordSchema);

const NAME = "sheets";

// A sheet is too large for localStorage, so its content is kept in IndexedDB.
const database = createStore(`jiit-timetable${BASE_PATH}`, NAME);

/** Release 0.1.0 kept every copy's records in the root's database. They stay there too, for the other copies. */
async function inheritRecord(wanted: string): Promise<unknown> {
  const shared = createStore("jiit-timetable", NAME);
  for (const { version } of revisionsOf(droppedStore.get())) {
    const packed = await get(version, shared);
    if (packed) inMemory.set(version, packed);
  }
  const found = inMemory.get(wanted);
  await storeSheetRecords(droppedStore.get());
  return found;
}

/** Records that the database lacks: not yet agreed to, refused by it, or removed and still open to undo. */
const inMemory = new Map<string, unknown>();

/** Makes a record readable in this tab. It is stored once a listed sheet refers to it. */
export function holdSheetRecord(version: string, record: SheetRecord): void {
  inMemory.set(version, sheetRecordFormat.pack(record));
}

export async function readSheetRecord(version: string): Promise<SheetRecord> {
  let packed = inMemory.get(version);
  try {
    packed ??= await get(version, database);
    if (BASE_PATH) packed ??= await inheritRecord(version);
  } catch (error) {
    reportUnsaved(NAME, error);
  }
  const unpacked = sheetRecordFormat.unpack(packed);
  if (unpacked.fault === null) return unpacked.data;
  throw new Error(
    unpacked.fault === "newer"
      ? "This timetable needs a newer version of the app. Reload to update."
      : "This browser has lost your timetable file. Open it again: your edits are safe.",
  );
}

/** Moves these sheets' records from memory to the database, as far as it takes them. */
export async function storeSheetRecords(sheets: readonly DroppedSheet[]): Promise<void> {
  try {
    for (const { version } of revisionsOf(sheets).filter(({ version }) => inMemory.has(version))) {
      await set(version, inMemory.get(version), database);
      inMemory.delete(version);
    }
    reportSaved(NAME);
  } catch (error) {
    reportUnsaved(NAME, error);
  }
}

async function sweep(): Promise<void> {
  const { unsaved, setAside } = storageHealth.get();
  // The list in storage is then not the one in hand, and may need any of them.
  if ([...unsaved, ...setAside].some(({ name }) => name === droppedStore.name)) return;
  const stored = await keys<string>(database);
  const wanted = new Set(revisionsOf(droppedStore.get()).map(({ version }) => version));
  for (const version of stored.filter((key) => !wanted.has(key))) {
    inMemory.set(version, await get(version, database));
    await del(version, database);
  }
}

let changing: Promise<void> = Promise.resolve();

/**
 * Changes the list of dropped sheets, and clears out the records that it no longer refers to. Records go first,
 * so that no tab meets a sheet without one; changes take turns, so that an undo cannot overtake the clearing.
 */
export function changeDropped(change: (sheets: DroppedSheet[]) => DroppedSheet[]): Promise<void> {
  const changed = changing.then(async () => {
    await storeSheetRecords(change(droppedStore.get()));
    droppedStore.update(change);
  });
  changing = changed
    .then(sweep)
    .catch((error: unknown) => console.warn("Old sheets were not cleared.", error));
  return changed;
}

export function swapDropped(out: DroppedSheet[], added: DroppedSheet[]): Promise<void> {
  return changeDropped((sheets) => swapSheets(sheets, out, added));
}
