import "fake-indexeddb/auto";
import { expect, test, vi } from "vitest";
import { likelyCampus, likelyTerm } from "@/components/drop/sheet-chooser";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { workbookOf } from "@/sample/workbook";
import { openTab } from "@/tests/support/fake-storage";

const engine = await createNodeEngine();
const place = { term: "EVEN26", campus: "62", year: 2 };

async function sheetOf(name, lines, corrections = []) {
  const file = await engine.open(name, workbookOf(`B.TECH IV SEMESTER EVEN 2026\nIV\n\n${lines}`));
  const [catalog] = await engine.read(file, { corrections });
  return { catalog, place, source: { file, corrections, overrides: {} } };
}

async function open(published) {
  openTab();
  vi.doMock("@/lib/reading/engine/client", () => ({ engine }));
  vi.doMock("@/lib/terms/fetch-terms", () => ({
    fetchCatalog: async () => published,
    fetchEvidence: async () => [],
  }));
  const { knownRefs } = await import("@/lib/student/sheets/known-sheets");
  const sheets = published ? [{ id: "62-2", sheet: "IV", ...place, batches: ["B1"], version: "1" }] : [];
  const refs = knownRefs([{ id: "EVEN26", sample: false, sheets }], {
    dropped: [],
    corrections: {},
    dates: [],
    lists: [],
  });
  const { planDrop } = await import("@/lib/student/drop/plan-drop");
  return {
    ...(await import("@/lib/student/storage/records")),
    plan: (...incoming) => planDrop(incoming, refs),
  };
}

test("a file dropped over a published sheet keeps its uids and its publisher's corrections", async () => {
  const { catalog } = await sheetOf("published.xlsx", "LB1(CS201)-G1/AAA @ Mon 9\nB1 extra @ Tue 9", [
    { text: "B1 extra", replacement: "LB1(MA201)-G2/BBB" },
  ]);
  const classes = catalog.classes.map((item) => ({ ...item, uid: item.code, revision: 1 }));
  const tab = await open({ ...catalog, classes });
  const { added } = await tab.plan(
    await sheetOf("mine.xlsx", "LB1(CS201)-G1/AAA @ Mon 11\nB1 extra @ Tue 9"),
  );
  expect((await tab.readSheetRecord(added[0].version)).catalog.classes).toMatchObject([
    { uid: "CS201", revision: 2, start: "11:00" },
    { uid: "MA201", revision: 1, room: "G2" },
  ]);
});

test("of two revisions dropped at once the later stands, while other batches' sheet stands beside it", async () => {
  const { added } = await (
    await open()
  ).plan(
    await sheetOf("old.xlsx", "LB1(CS201)-G1/AAA @ Mon 9"),
    await sheetOf("new.xlsx", "LB1(CS201)-G1/AAA @ Mon 10"),
    await sheetOf("others.xlsx", "LA1(EC201)-G1/AAA @ Mon 10"),
  );
  expect(added).toMatchObject([
    { fileName: "new.xlsx", earlier: [{ fileName: "old.xlsx" }] },
    { fileName: "others.xlsx", earlier: [] },
  ]);
});

test.each([
  [[{ fileName: "odd25.json" }, { fileName: "a.xlsx", term: "EVEN25" }], "EVEN25"],
  [[{ fileName: "Timetable Odd 2025.json" }], "ODD25"],
  [[{ fileName: "timetable.json" }], "EVEN26"],
])("a missing term is preselected from %j as %s", (catalogs, term) => {
  expect(likelyTerm(catalogs, "2026-02-02")).toBe(term);
});

test("a missing campus is preselected from a sector in the same file, never from a programme", () => {
  const lacking = { campus: null, fileHash: "a" };
  expect(likelyCampus(lacking, [{ campus: "128", fileHash: "a" }])).toBe("128");
  expect(
    likelyCampus(lacking, [
      { campus: "BCA", fileHash: "a" },
      { campus: "62", fileHash: "b" },
    ]),
  ).toBeNull();
});
