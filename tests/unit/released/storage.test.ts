import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { openTab, storageWith } from "@/tests/support/fake-storage";
import { describeWeek, RELEASED_WEEK, sampleText, SAMPLES } from "@/tests/support/released";

const FOLDER = `${SAMPLES}/storage`;
const text = (file) => sampleText(`storage/${file}`);
const sample = (name, version) => JSON.parse(text(`${name}.v${version}.json`));
const versionsOf = (name) =>
  readdirSync(FOLDER).flatMap((file) => new RegExp(`^${name}\\.v(\\d+)\\.json$`).exec(file)?.[1] ?? []);

const database = vi.hoisted(() => new Map());
vi.mock("idb-keyval", () => ({
  createStore: () => null,
  get: async (key) => database.get(key),
  set: async (key, value) => database.set(key, value),
  del: async (key) => database.delete(key),
  keys: async () => [...database.keys()],
}));

/** Everything that lib/storage exports, in a new tab over this storage. */
async function open(storage) {
  openTab(storage);
  database.clear();
  const modules = Object.values(import.meta.glob("../../../lib/storage/*.ts")).map((load) => load());
  const all = Object.assign({}, ...(await Promise.all(modules)));
  return { ...all, stores: Object.values(all).filter((value) => value?.format && value.update) };
}

const app = await open();
const FORMATS = [...app.stores, { name: "sheet-record", format: app.sheetRecordFormat }];

test("each version of each stored format has a sample, and each sample a format", async () => {
  const backup = { name: "backup", format: JSON.parse((await (await open()).makeBackup()).json) };
  const wanted = [...FORMATS, backup].flatMap(({ name, format }) =>
    Array.from({ length: format.version }, (_, at) => `${name}.v${at + 1}.json`),
  );
  expect(readdirSync(FOLDER).sort()).toEqual(wanted.sort());
});

test.each(FORMATS)(
  "every sample of $name opens, and the newest with nothing left out",
  ({ name, format }) => {
    for (const version of versionsOf(name)) expect(format.unpack(sample(name, version)).fault).toBeNull();
    const newest = sample(name, format.version);
    expect(format.pack(format.unpack(newest).data)).toEqual(newest);
  },
);

test("a browser of version 1 opens on its week, with its Monday event on Monday", async () => {
  const stored = app.stores.map(({ name }) => [`jiit-timetable:${name}:v1`, text(`${name}.v1.json`)]);
  const { mineStore, weekStore, configsStore } = await open(storageWith(Object.fromEntries(stored)));
  expect(describeWeek({ ...mineStore.get(), ...weekStore.get() })).toEqual(RELEASED_WEEK);
  expect(configsStore.get().map(describeWeek)).toEqual([RELEASED_WEEK]);
});

test.each(versionsOf("backup"))("a backup of version %s restores all that it holds", async (version) => {
  const here = await open();
  const { mine, base } = await here.restoreBackup(new Blob([text(`backup.v${version}.json`)]));
  expect(describeWeek({ ...mine, base })).toEqual(RELEASED_WEEK);
  expect(here.configsStore.get()).toMatchObject([{ id: mine.configId, name: "Mine" }]);
  expect(here.settingsStore.get()).toMatchObject({ theme: "dark", clock: 24 });
  expect(here.ownDatesStore.get()).toMatchObject([
    { dates: { closures: [{ from: "2026-01-26" }] }, exams: [{ date: "2026-02-16" }] },
  ]);
  expect(here.correctionsStore.get()).toMatchObject({
    "EVEN26/62/2": [{ replacement: "LB1(MA201)-G8/BBB" }],
  });
  expect(here.googleCalendarsStore.get()).toEqual({ EVEN26: "placeholder@group.calendar.google.com" });
  const { catalog } = await here.readSheetRecord(here.droppedStore.get()[0].version);
  expect(catalog.classes.map(({ day }) => day)).toEqual(["Monday", "Wednesday", "Friday"]);
});

test("restoring a backup again adds nothing, though its config had to take another name", async () => {
  const here = await open();
  const restore = () => here.restoreBackup(new Blob([text("backup.v1.json")]));
  await restore();
  here.configsStore.update(([own]) => [{ ...own, link: { ...own.link, batch: "Z9" } }]);
  await restore();
  const { mine } = await restore();
  expect(here.configsStore.get()).toMatchObject([{ name: "Mine" }, { name: "Mine 2", id: mine.configId }]);
});
