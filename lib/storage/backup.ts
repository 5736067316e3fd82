import * as z from "zod/mini";
import { upsert } from "@/lib/common/by-id";
import { defineFormat, parseJson, type Format } from "@/lib/common/format";
import type { BaseWeek } from "@/lib/model/week";
import { mergeCorrections } from "@/lib/revisions/corrections";
import { addConfig, holdsSame, isNamedAfter } from "./configs";
import { correctionsStore } from "./corrections";
import { droppedStore, revisionsOf } from "./dropped";
import { googleCalendarsStore } from "./google-calendars";
import { changeDropped, holdSheetRecord, readSheetRecord, sheetRecordFormat } from "./records";
import { addSheets } from "./revisions";
import { configsStore, mineStore, ownDatesStore, settingsStore, weekStore, type Mine } from "./stores";

const KIND = "jiit-timetable-backup";

// Room for dozens of dropped sheets.
const MAX_BYTES = 100 * 1024 * 1024;

/** Each part keeps its own version, and is restored through its own migrations. */
const parts = z.record(z.string(), z.unknown());
const format = defineFormat(z.object({ stores: parts, sheets: parts }));

const STORES = [
  mineStore,
  weekStore,
  configsStore,
  settingsStore,
  ownDatesStore,
  droppedStore,
  correctionsStore,
  googleCalendarsStore,
];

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

/**
 * Adds what the backup holds to what is here, and gives its schedule for the caller to load.
 * All of it is checked before anything is written.
 */
export async function restoreBackup(file: Blob): Promise<{ mine: Mine; base: BaseWeek | null }> {
  const text = file.size > MAX_BYTES ? "" : await file.text();
  if (!text.includes(`"${KIND}"`)) {
    throw new Error(
      "This file is not a backup. Choose one that “Download a backup” made; its name starts with jiit-timetable-backup.",
    );
  }
  const { stores, sheets } = unpack(format, parseJson(text));
  const read = <Data>(store: { name: string; format: Format<Data>; initial: Data }) =>
    store.name in stores ? unpack(store.format, stores[store.name]) : store.initial;
  const [mine, week, configs] = [read(mineStore), read(weekStore), read(configsStore)];
  const [settings, dates, dropped] = [read(settingsStore), read(ownDatesStore), read(droppedStore)];
  const calendars = read(googleCalendarsStore);
  const corrections = read(correctionsStore);
  const records = Object.entries(sheets).map(
    ([version, packed]) => [version, unpack(sheetRecordFormat, packed)] as const,
  );

  for (const [version, record] of records) holdSheetRecord(version, record);
  await changeDropped((here) => addSheets(here, dropped));
  correctionsStore.update((here) => ({
    ...here,
    ...Object.fromEntries(
      Object.entries(corrections).map(([place, list]) => [place, mergeCorrections(list, here[place] ?? [])]),
    ),
  }));
  ownDatesStore.update((here) => here.reduce(upsert, dates));
  googleCalendarsStore.update((here) => ({ ...calendars, ...here }));
  settingsStore.update((here) => ({
    ...settings,
    dismissed: [...new Set([...here.dismissed, ...settings.dismissed])],
  }));
  const idsHere = new Map(
    configs.map((config) => {
      const twin = configsStore.get().find((own) => isNamedAfter(own, config.name) && holdsSame(own, config));
      return [config.id, twin?.id ?? addConfig(config)];
    }),
  );
  return { mine: { ...mine, configId: idsHere.get(mine.configId ?? "") ?? null }, base: week.base };
}
