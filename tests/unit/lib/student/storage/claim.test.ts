import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { createStore, del, set } from "idb-keyval";
import { afterEach, expect, test, vi } from "vitest";
import { FakeStorage, openTab, storageWith } from "@/tests/support/fake-storage";

const sample = (name) => readFileSync(`tests/unit/released/samples/storage/${name}.json`, "utf8");
const released = () =>
  storageWith({
    "jiit-timetable:mine:v1": sample("mine.v1"),
    "jiit-timetable:dropped:v1": sample("dropped.v1"),
  });

/** A new tab of the copy at this path. */
async function open(path, storage) {
  vi.stubEnv("BASE_PATH", path);
  openTab(storage);
  (await import("@/lib/student/storage/claim")).claimStorage(storage);
  const { sessionStores, droppedStore } = await import("@/lib/student/storage/stores");
  const { mine } = sessionStores;
  return {
    ...(await import("@/lib/student/storage/records")),
    mine,
    droppedStore,
    batch: () => mine.read().link?.batch,
    choose: (batch) => mine.update((old) => ({ ...old, link: { ...old.link, batch } })),
  };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("each copy opens what the release stored, and from then on keeps its own", async () => {
  const storage = released();
  const paths = ["/jiit", "/jiit-old", ""];
  for (const [at, path] of paths.entries()) {
    const copy = await open(path, storage);
    expect(copy.batch()).toBe("B1");
    copy.choose(`A${at}`);
  }
  for (const [at, path] of paths.entries()) expect((await open(path, storage)).batch()).toBe(`A${at}`);
});

test("what a new copy at the root stores is never taken by another", async () => {
  const storage = new FakeStorage();
  await open("", storage);
  storage.setItem("jiit-timetable:mine:v1", sample("mine.v1"));
  expect([(await open("", storage)).batch(), (await open("/jiit", storage)).batch()]).toEqual([
    "B1",
    undefined,
  ]);
});

test("with no room for a copy, the data is used where it is until there is room", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const storage = released();
  storage.quota = 2 * sample("mine.v1").length + sample("dropped.v1").length;
  expect([(await open("/jiit", storage)).batch(), storage.length]).toEqual(["B1", 2]);
  storage.quota = Infinity;
  (await open("/jiit", storage)).choose("A1");
  expect((await open("", storage)).batch()).toBe("B1");
});

test("a dropped sheet comes along from the shared database, and outlives its removal there", async () => {
  const [storage, shared] = [released(), createStore("jiit-timetable", "sheets")];
  const [{ version }] = JSON.parse(sample("dropped.v1")).data;
  const record = JSON.parse(sample("sheet-record.v1"));
  await set(version, record, shared);
  expect(await (await open("/jiit", storage)).readSheetRecord(version)).toMatchObject(record.data);
  await del(version, shared);
  expect(await (await open("/jiit", storage)).readSheetRecord(version)).toMatchObject(record.data);
});
