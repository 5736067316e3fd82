import { dequal } from "dequal/lite";
import * as z from "zod/mini";
import { defineFormat, parseJson, type Format } from "@/lib/common/format";
import type { Backup } from "@/lib/model/stored";
import { revisionsOf } from "@/lib/model/summary";
import { holdSheetRecord, readSheetRecord, sheetRecordFormat } from "./records";
import { addSheets } from "./revisions";
import type { Store } from "./store";
import { collect, droppedStore, sessionStores } from "./stores";

const KIND = "jiit-timetable-backup";

// Room for dozens of dropped sheets.
const MAX_BYTES = 100 * 1024 * 1024;

/** Each part keeps its own version, and is restored through its own migrations. */
const parts = z.record(z.string(), z.unknown());
const format = defineFormat(z.object({ stores: parts, sheets: parts }));

const STORES = [...Object.values(sessionStores), droppedStore].filter(({ perTab }) => !perTab);

/** `leftOut` names the dropped files whose content this browser has lost. */
export async function makeBackup(): Promise<{ json: string; leftOut: string[] }> {
  const stores = Object.fromEntries(
    STORES.map((store) => [store.name, { version: store.format.version, data: store.get() }]),
  );
  const sheets: Record<string, unknown> = {};
  const leftOut: string[] = [];
  for (const { version, fileName } of revisionsOf(droppedStore.get())) {
    await readSheetRecord(version).then(
      (record) => (sheets[version] = sheetRecordFormat.pack(record)),
      () => leftOut.push(fileName),
    );
  }
  return { json: JSON.stringify({ kind: KIND, ...format.pack({ stores, sheets }) }), leftOut };
}

function unpack<Data>(partFormat: Format<Data>, packed: unknown): Data {
  const unpacked = partFormat.unpack(packed);
  if (unpacked.fault === null) return unpacked.data;
  throw new Error(
    unpacked.fault === "newer"
      ? "This backup is from a newer version of the app. Reload to update, then try again. Nothing was changed."
      : "This backup is damaged, so nothing was changed. Try another copy of it.",
  );
}

// A backup names its format in its first line.
const HEAD_BYTES = 200;

/** False too for what cannot be opened, such as a folder: whoever reads it next says why. */
export const isBackup = (file: Blob): Promise<boolean> =>
  file
    .slice(0, HEAD_BYTES)
    .text()
    .then(
      (head) => head.includes(`"${KIND}"`),
      () => false,
    );

/** Checks all of it, and stores nothing: `restoreEvent` adds it to what is here. */
export async function openBackup(file: Blob): Promise<Backup> {
  const text = file.size > MAX_BYTES ? "" : await file.text();
  if (!text.includes(`"${KIND}"`)) {
    throw new Error("This file is not a backup. A backup's name starts with jiit-timetable-backup.");
  }
  const { stores, sheets } = unpack(format, parseJson(text));
  const read = <Data>(store: Store<Data>) =>
    store.name in stores ? unpack(store.format, stores[store.name]) : store.initial;
  const [saved, dropped] = [collect(sessionStores, read), read(droppedStore)];
  const records = Object.entries(sheets).map(
    ([version, packed]) => [version, unpack(sheetRecordFormat, packed)] as const,
  );

  for (const [version, record] of records) holdSheetRecord(version, record);
  const here = droppedStore.get();
  const added = addSheets(here, dropped).filter((sheet) => !here.some((own) => dequal(own, sheet)));
  return { saved, sheets: { added, out: here.filter(({ id }) => added.some((sheet) => sheet.id === id)) } };
}
