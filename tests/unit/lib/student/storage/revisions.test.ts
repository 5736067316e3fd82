import { expect, test } from "vitest";
import { addSheets, withEarlier } from "@/lib/student/storage/revisions";
import { openTab, storageWith } from "@/tests/support/fake-storage";

const sheet = (file, fields = {}) => ({
  id: `id-${file}`,
  term: "EVEN26",
  campus: "62",
  year: 2,
  sheet: "IV",
  batches: ["B1"],
  version: `v-${file}`,
  fileName: file,
  fileHash: `hash-${file}`,
  droppedAt: 0,
  earlier: [],
  ...fields,
});
const files = ({ fileName, earlier }) => [fileName, ...earlier.map((revision) => revision.fileName)].join("");
const dropInTurn = (names) =>
  [...names].map((name) => sheet(name)).reduce((was, now) => withEarlier(now, was));

test("the five files before the one in use are kept, each once", () => {
  expect(files(dropInTurn("abcdefg"))).toBe("gfedcb");
  expect(files(dropInTurn("abab"))).toBe("ba");
});

test("a backup's sheet never replaces the one in use, and becomes restorable from it", () => {
  const merged = addSheets([sheet("c")], [dropInTurn("ab"), sheet("x", { year: 3 })]);
  expect(merged.map(files)).toEqual(["cba", "x"]);
});

test("dropped sheets and corrections of version 1 are read", async () => {
  openTab(
    storageWith({
      "jiit-timetable:dropped:v1":
        '{"version":1,"data":[{"id":"a","sheet":"IV","campus":"62","year":2,"batches":["B1"],"version":"v2","fileName":"b","fileHash":"2","droppedAt":2,"term":"EVEN26","earlier":[{"version":"v1","fileName":"a","fileHash":"1","droppedAt":1}]}]}',
      "jiit-timetable:corrections:v1":
        '{"version":1,"data":{"EVEN26/62/2":[{"text":"B1 extra","replacement":""}]}}',
    }),
  );
  const { droppedStore, sessionStores } = await import("@/lib/student/storage/stores");
  expect(droppedStore.get().map(files)).toEqual(["ba"]);
  expect(sessionStores.corrections.get()).toEqual({ "EVEN26/62/2": [{ text: "B1 extra", replacement: "" }] });
});
