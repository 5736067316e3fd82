import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK } from "@/lib/model/link";
import { openTab, storageWith } from "@/tests/support/fake-storage";
import { describeWeek, RELEASED_WEEK, SAMPLES, sampleText } from "@/tests/support/released";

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

/** Every store that lib defines, and the session, in a new tab over this storage. */
async function open(storage) {
  openTab(storage);
  database.clear();
  const modules = import.meta.glob([
    "../../../lib/student/storage/*.ts",
    "../../../lib/offline/first-paint/last-paint.ts",
    "../../../lib/offline/site-trouble.ts",
  ]);
  const all = Object.assign({}, ...(await Promise.all(Object.values(modules).map((load) => load()))));
  const { dispatch, dispatchAndWait, session } = await import("@/lib/student/tab/dispatch");
  const { restoreEvent } = await import("@/lib/student/session/restore");
  const stores = Object.values({ ...all, ...all.sessionStores }).filter(
    (value) => value?.format && value.update,
  );
  async function restore(file) {
    await dispatchAndWait(restoreEvent(await all.openBackup(new Blob([text(file)]))));
    return session.get();
  }
  return { ...all, stores, dispatch, session, restore };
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
    expect(format.pack(format.unpack(newest).data)).toMatchObject(newest);
  },
);

test("a browser of version 1 opens on its week, with its config loaded and its Monday event on Monday", async () => {
  const stored = app.stores.map(({ name }) => [`jiit-timetable:${name}:v1`, text(`${name}.v1.json`)]);
  const { dispatch, session } = await open(storageWith(Object.fromEntries(stored)));
  dispatch({ type: "opened", address: { link: EMPTY_LINK, problems: {} }, fromOutside: true });
  const { mine, week, configs, address } = session.get();
  expect(describeWeek({ ...mine, ...week })).toEqual(RELEASED_WEEK);
  expect(configs.map(describeWeek)).toEqual([RELEASED_WEEK]);
  expect([configs[0].id, address.link.batch]).toEqual([mine.id, "B1"]);
});

test("a tab of version 1 keeps its draft through the update", () => {
  const { showsDraft, draft } = app.sessionStores.visit.format.unpack(sample("visit", 1)).data;
  expect([showsDraft, draft.edits.events[0].name]).toEqual([true, "Yoga"]);
});

test.each(versionsOf("backup"))("a backup of version %s restores all that it holds", async (version) => {
  const here = await open();
  const { mine, week, configs, dates, corrections, calendars } = await here.restore(
    `backup.v${version}.json`,
  );
  expect(describeWeek({ ...mine, ...week })).toEqual(RELEASED_WEEK);
  expect(configs).toMatchObject([{ id: mine.id, name: "Mine" }]);
  expect(here.sessionStores.settings.get()).toMatchObject({ theme: "dark", clock: 24 });
  expect(dates).toMatchObject([
    { dates: { closures: [{ from: "2026-01-26" }] }, exams: [{ date: "2026-02-16" }] },
  ]);
  expect(corrections).toMatchObject({ "EVEN26/62/2": [{ replacement: "LB1(MA201)-G8/BBB" }] });
  expect(calendars).toEqual([{ id: "placeholder@group.calendar.google.com", owner: null, scope: "EVEN26" }]);
  const { catalog } = await here.readSheetRecord(here.droppedStore.get()[0].version);
  expect(catalog.classes.map(({ day }) => day)).toEqual(["Monday", "Wednesday", "Friday"]);
});

test("restoring a backup again adds nothing, though its config had to take another name", async () => {
  const here = await open();
  const { mine: first } = await here.restore("backup.v1.json");
  here.dispatch({ type: "edited", owner: { kind: "mine", id: first.id }, label: "", change: () => NO_EDITS });
  await here.restore("backup.v1.json");
  const { mine, configs } = await here.restore("backup.v1.json");
  expect(configs).toMatchObject([
    { name: "Mine", edits: NO_EDITS },
    { name: "Mine 2", id: mine.id },
  ]);
});
