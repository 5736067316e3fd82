import { createStore, get, set } from "idb-keyval";
import * as z from "zod/mini";
import { catalogSchema } from "@/lib/schedule/catalog";
import { sheetSourceSchema } from "@/lib/terms/format";
import { defineFormat } from "./format";
import { reportUnsaved } from "./health";

const sheetRecordSchema = z.object({ source: sheetSourceSchema, catalog: catalogSchema });
export type SheetRecord = z.infer<typeof sheetRecordSchema>;
export const sheetRecordFormat = defineFormat(sheetRecordSchema);

// A sheet is too large for localStorage, so its content is kept in IndexedDB.
const database = createStore("jiit-timetable", "sheets");
const inMemory = new Map<string, SheetRecord>();

export async function writeSheetRecord(version: string, record: SheetRecord): Promise<void> {
  try {
    await set(version, sheetRecordFormat.pack(record), database);
  } catch (error) {
    inMemory.set(version, record);
    reportUnsaved("sheets", error);
  }
}

export async function readSheetRecord(version: string): Promise<SheetRecord> {
  const held = inMemory.get(version);
  if (held) return held;
  const unpacked = sheetRecordFormat.unpack(await get(version, database));
  if (unpacked.fault === null) return unpacked.data;
  throw new Error(
    unpacked.fault === "newer"
      ? "This sheet was stored by a newer version of the app. Reload the page to update."
      : "This browser no longer has the sheet that you dropped. Drop the file again; your edits are kept.",
  );
}
