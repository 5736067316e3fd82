import { expect, test } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK } from "@/lib/model/link";
import { baseOf, editsWith, klass } from "@/tests/support/classes";
import { openTab } from "@/tests/support/fake-storage";

const link = { ...EMPTY_LINK, term: "EVEN26", campus: "62", year: 2, batch: "B3", sections: ["ART.T.G1"] };
const week = [klass("Art", "Monday 09:00")];

async function withLoadedConfig() {
  openTab();
  const modules = { ...(await import("@/lib/storage/stores")), ...(await import("@/lib/storage/mine")) };
  modules.rememberBase(baseOf(link, week), link);
  modules.configsStore.update(() => [{ id: "c", name: "Mine", link, edits: NO_EDITS, base: null }]);
  modules.mineStore.update((mine) => ({ ...mine, configId: "c" }));
  return modules;
}

test("a revision that removes my section is still told as a change, and my config stays loaded", async () => {
  const { rememberBase, weekStore, mineStore } = await withLoadedConfig();
  rememberBase(baseOf({ ...link, sections: [] }, [klass("Art", "Friday 09:00")], { version: "2" }), link);
  expect([weekStore.get().lastSeen.classes, mineStore.get().configId]).toEqual([week, "c"]);
});

test("choosing another batch leaves the loaded config as it was saved", async () => {
  const { rememberBase, configsStore, mineStore } = await withLoadedConfig();
  const other = { ...link, batch: "A1" };
  rememberBase(baseOf(other, []), other);
  expect([configsStore.get()[0].link.batch, mineStore.get().configId]).toEqual(["B3", null]);
});

test("a carried week is kept as a config when other choices take its place", async () => {
  const { rememberBase, configsStore } = await withLoadedConfig();
  const [theirs, other] = ["B9", "A1"].map((batch) => ({ ...link, batch }));
  rememberBase(baseOf(theirs, week, { origin: "carried" }), theirs);
  rememberBase(baseOf(other, []), other);
  expect(configsStore.get().slice(1)).toMatchObject([{ link: theirs, base: { week: { classes: week } } }]);
});

test("a config of the same choices does not pass for a copy of a carried week", async () => {
  const { weekStore, configsStore } = await withLoadedConfig();
  weekStore.update(() => ({ base: baseOf(link, week, { origin: "carried" }), lastSeen: null }));
  const { keepUnsavedWork } = await import("@/lib/storage/configs");
  keepUnsavedWork();
  keepUnsavedWork();
  expect(configsStore.get().map(({ base }) => base?.origin)).toEqual([undefined, "carried"]);
});

test("an undo that brings back older edits does not write them over the config's newer ones", async () => {
  const { mineStore, configsStore, installMine, changeMyEdits } = await withLoadedConfig();
  const older = mineStore.get();
  changeMyEdits(() => editsWith("newer"));
  installMine(older, { base: null, lastSeen: null });
  changeMyEdits((edits) => ({ ...edits, names: [{ id: "ART", name: "Art" }] }));
  expect(configsStore.get()[0].edits).toEqual(editsWith("newer"));
});
