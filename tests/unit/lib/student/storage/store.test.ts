import fc from "fast-check";
import * as z from "zod/mini";
import { expect, test, vi } from "vitest";
import { anyText, editsWith } from "@/tests/support/classes";
import { openTab, storageWith } from "@/tests/support/fake-storage";

const KEY = "jiit-timetable:days:v1";
const DAYS = z.array(z.string());

async function open(storage, migrations = []) {
  openTab(storage);
  const { defineStore } = await import("@/lib/student/storage/store");
  const { storageHealth } = await import("@/lib/student/storage/health");
  const store = defineStore({ name: "days", schema: DAYS, migrations, initial: [] });
  return {
    store,
    add: (day) => store.update((days) => [...days, day]),
    health: () => Promise.resolve().then(storageHealth.get),
  };
}

test("a Monday of version 1 is a Monday after every migration, and the old value stays", async () => {
  const storage = storageWith({ [KEY]: { version: 1, data: 0 } });
  const migrations = [(index) => ["Monday", "Tuesday"][index], (day) => [day]];
  const { add } = await open(storage, migrations);
  add("Friday");
  expect(Object.fromEntries(storage.items)).toEqual({
    [KEY]: '{"version":1,"data":0}',
    "jiit-timetable:days:v3": '{"version":3,"data":["Monday","Friday"]}',
  });
});

test("changes made in two tabs both survive", async () => {
  const storage = storageWith({});
  const [one, two] = [await open(storage), await open(storage)];
  two.store.get();
  one.add("Monday");
  two.add("Friday");
  expect(two.store.get()).toEqual(["Monday", "Friday"]);
});

test.each([
  ["{not json", "corrupt"],
  ['{"version":1,"data":[7]}', "corrupt"],
  ['{"version":2,"data":{}}', "newer"],
])("%s is set aside as %s, and reported on later visits too", async (raw, fault) => {
  const storage = storageWith({ [KEY]: raw });
  (await open(storage)).add("Monday");
  const { store, health } = await open(storage);
  expect(store.get()).toEqual(["Monday"]);
  expect((await health()).setAside).toMatchObject([{ name: "days", fault, raw }]);
});

test("a newer version's own key is reported and left alone", async () => {
  const storage = storageWith({ "jiit-timetable:days:v2": "newer" });
  const { add, health } = await open(storage);
  add("Monday");
  expect(storage.getItem("jiit-timetable:days:v2")).toBe("newer");
  expect((await health()).setAside).toMatchObject([{ fault: "newer" }]);
});

test("a corrupt value that there is no room to copy is not overwritten", async () => {
  const raw = "x".repeat(100);
  const storage = Object.assign(storageWith({ [KEY]: raw }), { quota: 150 });
  const { store, add } = await open(storage);
  add("Monday");
  expect([store.get(), storage.getItem(KEY)]).toEqual([["Monday"], raw]);
});

test("with storage full it goes on in memory, and catches up once there is room", async () => {
  const storage = Object.assign(storageWith({}), { quota: 0 });
  const { add, health } = await open(storage);
  add("Monday");
  expect((await health()).unsaved).toEqual([{ name: "days", cause: "full" }]);
  storage.quota = Infinity;
  add("Friday");
  expect([storage.getItem(KEY), (await health()).unsaved]).toEqual([
    '{"version":1,"data":["Monday","Friday"]}',
    [],
  ]);
});

test("a tab that could not save never erases what another saved meanwhile, and keeps its warning", async () => {
  const storage = Object.assign(storageWith({}), { quota: 0 });
  const { store, add, health } = await open(storage);
  add("Monday");
  storage.quota = Infinity;
  const others = '{"version":1,"data":["Tuesday"]}';
  storage.setItem(KEY, others);
  add("Friday");
  add("Saturday");
  expect([storage.getItem(KEY), store.get()]).toEqual([others, ["Monday", "Friday", "Saturday"]]);
  expect((await health()).unsaved).toEqual([{ name: "days", cause: "full" }]);
});

test("with storage blocked it goes on in memory", async () => {
  const { store, add, health } = await open(storageWith({}));
  vi.stubGlobal("localStorage", undefined);
  add("Monday");
  expect([store.get(), (await health()).unsaved]).toEqual([["Monday"], [{ name: "days", cause: "blocked" }]]);
});

test("any text survives storage", async () => {
  openTab();
  const mineStore = (await import("@/lib/student/storage/stores")).sessionStores.mine;
  const { defineStore } = await import("@/lib/student/storage/store");
  fc.assert(
    fc.property(anyText, (text) => {
      mineStore.update((mine) => ({ ...mine, edits: editsWith(text) }));
      expect(defineStore(mineStore).get().edits).toEqual(editsWith(text));
    }),
  );
});
