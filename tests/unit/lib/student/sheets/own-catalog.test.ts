import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test, vi } from "vitest";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { openTab } from "@/tests/support/fake-storage";
import { SMALL_TIMETABLE, workbook } from "@/tests/support/workbook";

const engine = await createNodeEngine();
const file = await engine.open("small.xlsx", workbook({ rows: SMALL_TIMETABLE }));
const [read] = await engine.read(file);
const source = { file, corrections: [], overrides: {} };
const PLACE = { term: "EVEN26", campus: "62", year: 1 };

beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubEnv("ENGINE_STAMP", read.engine);
});

async function open(storage) {
  const tab = openTab(storage);
  vi.doMock("@/lib/reading/engine/client", () => ({ engine }));
  vi.doMock("@/lib/terms/fetch-terms", () => ({ fetchEvidence: async () => [] }));
  const { droppedStore } = await import("@/lib/student/storage/stores");
  const records = await import("@/lib/student/storage/records");
  const { knownRefs } = await import("@/lib/student/sheets/known-sheets");
  const { loadOwnCatalog } = await import("@/lib/student/sheets/own-catalog");
  return {
    ...records,
    storage: tab,
    droppedStore,
    drop(catalog) {
      records.holdSheetRecord("v1", { source, catalog });
      const { sheet, batches, fileName, fileHash } = catalog;
      const listed = {
        id: "a",
        version: "v1",
        sheet,
        batches,
        fileName,
        fileHash,
        droppedAt: 0,
        earlier: [],
      };
      return records.changeDropped(() => [{ ...listed, ...PLACE }]);
    },
    load: (own) =>
      loadOwnCatalog(
        knownRefs([], { dropped: droppedStore.get(), corrections: {}, dates: [], lists: [], ...own })[0],
      ),
  };
}

const withUids = (catalog) => ({
  ...catalog,
  classes: catalog.classes.map((item) => ({ ...item, uid: `uid-${item.code}`, revision: 2 })),
});
const marks = ({ classes }) => classes.map(({ uid, revision, room }) => [uid, revision, room]);

test("a sheet from an older engine is read again, keeps its uids, and is stored so", async () => {
  const old = withUids({ ...read, engine: "older", batches: ["A1"] });
  old.classes[0].room = "misread";
  const first = await open();
  await first.drop(old);

  const mended = [
    ["uid-CS101", 3, "G1"],
    ["uid-CS171", 2, "CL01"],
    ["uid-MA101", 2, "G2"],
  ];
  expect(marks(await first.load())).toEqual(mended);
  const later = await open(first.storage);
  expect(marks((await later.readSheetRecord("v1")).catalog)).toEqual(mended);
  expect(later.droppedStore.get()[0].batches).toEqual(["A1", "A2"]);
});

test("a correction keeps the uid of the class that it changes, and leaves the stored sheet as it was", async () => {
  const tab = await open();
  await tab.drop(withUids(read));
  const corrections = {
    "EVEN26/62/1": [{ text: "PA1 (CS171)-CL01/BBB", replacement: "PA1(CS171)-CL09/BBB" }],
  };
  expect(marks(await tab.load({ corrections }))[1]).toEqual(["uid-CS171", 3, "CL09"]);
  expect(marks(await tab.load())[1]).toEqual(["uid-CS171", 2, "CL01"]);
});

test("a dropped exam schedule names a subject that the legend lacks", async () => {
  const tab = await open();
  const [first] = read.classes;
  const subjects = [{ ...read.subjects[0], id: first.subjectId, name: null, fullCode: "99B11PH101" }];
  await tab.drop({ ...read, subjects, classes: [{ ...first, code: "99B11PH101", subject: "99B11PH101" }] });
  const dates = [{ id: "EVEN26", dates: null, exams: [{ code: "99B11PH101", name: "Optics" }] }];
  expect((await tab.load({ dates })).classes[0].subject).toBe("Optics");
});

test("a dropped list names a teacher", async () => {
  const tab = await open();
  await tab.drop(read);
  const teachers = [{ initials: "BBB", name: "Beta Bee", departments: [] }];
  const lists = [
    { id: "a", kind: "faculty", label: "staff.csv", term: null, campus: null, courses: [], teachers },
  ];
  expect((await tab.load({ lists })).borrowedTeachers).toMatchObject([{ initials: "BBB", name: "Beta Bee" }]);
});

test("no record is cleared while the list of sheets is set aside as unreadable", async () => {
  const first = await open();
  await first.drop(read);
  first.storage.setItem("jiit-timetable:dropped:v1", "{oops");
  const second = await open(first.storage);
  await second.changeDropped(() => []);
  // The next change waits for the clearing after this one.
  await second.changeDropped((sheets) => sheets);
  expect((await (await open()).readSheetRecord("v1")).catalog.fileName).toBe("small.xlsx");
});
