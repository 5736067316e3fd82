import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { getCatalog, getHistory } from "@/lib/hosting/api/terms";
import { publishFiles } from "@/lib/terms/import/publish-files";
import { judgeFiles } from "@/lib/terms/import/read-files";
import { encodeCleanFile } from "@/lib/terms/judge/clean-file";
import { fetchPublished } from "@/lib/terms/judge/fetch-published";
import { judge } from "@/lib/terms/judge/judge";
import { readBytes, readUpload } from "@/lib/terms/judge/read-upload";
import { loadCatalog } from "@/lib/terms/server/load-parts";
import { calendarJson } from "@/tests/support/cli";
import { engine, isolateData, workbook } from "@/tests/support/terms";
import { timetable } from "@/tests/support/uploads";
import { workbookParts, zip } from "@/tests/support/workbook";

isolateData();
const on = (day) => vi.setSystemTime(`${day}T12:00:00Z`);
beforeEach(() => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  vi.useFakeTimers({ toFake: ["Date"] });
  on("2026-01-28");
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

async function read(files, answers = {}) {
  const all = [];
  for (const [name, content] of Object.entries(files))
    all.push(...(await readBytes(engine, name, Buffer.from(content), answers[name])));
  return all;
}
const judged = async (files, answers?) => judgeFiles(await read(files, answers));
async function publish(files, answers?) {
  const verdicts = await judged(files, answers);
  expect(verdicts.flatMap(({ read, holds, questions }) => read.refusal ?? [...holds, ...questions])).toEqual(
    [],
  );
  await publishFiles(engine, verdicts);
  return verdicts;
}
const held = (kind, words) => [{ status: "held", holds: [{ kind, why: expect.stringMatching(words) }] }];
const roomToday = async (sheet = "62-2") => (await loadCatalog("EVEN26", sheet)).classes[0].room;

test("a copy that was saved before the revision in force is held, unless it is dated before that too", async () => {
  await publish({ "a.xlsx": timetable({ saved: "2026-01-02" }) });
  await publish({ "c.xlsx": timetable({ room: "G3", saved: "2026-01-27" }) });
  const stale = timetable({ room: "G2", saved: "2026-01-10" });
  expect(await judged({ "b.xlsx": stale })).toMatchObject(held("older", /10 Jan 2026.*c\.xlsx.*27 Jan 2026/));
  await publish({ "2026-01-12 b.xlsx": stale });
  expect(await roomToday()).toBe("G3");
});

test("the file in force is harmless; an earlier revision's is held, and taken for that reason alone", async () => {
  const [one, two] = [{ "1.xlsx": timetable() }, { "2.xlsx": timetable({ room: "G2" }) }];
  await publish(one);
  await publish(two);
  await publish({ "2026-03-01 2.xlsx": two["2.xlsx"] });
  expect(await roomToday()).toBe("G2");
  expect(await publish(two)).toMatchObject([{ sheets: [{ effect: "same" }] }]);
  expect(await judged(one, { "1.xlsx": { anyway: ["replaces"] } })).toMatchObject(
    held("repeat", /the file of.*1\.xlsx/),
  );
  await publish(one, { "1.xlsx": { anyway: ["repeat"] } });
  expect(await roomToday()).toBe("G1");
});

test("an earlier revision's file does not slip in beside a held one", async () => {
  await publish({ "1.xlsx": timetable() });
  await publish({ "2.xlsx": timetable({ room: "G2" }) });
  const verdicts = await judged({
    "1.xlsx": timetable(),
    "2026-01-29 3.xlsx": timetable({ room: "G3", moved: 8 }),
  });
  expect(verdicts.map(({ holds }) => holds[0].kind)).toEqual(["repeat", "replaces"]);
});

test("a revision may change half of a sheet, but not most", async () => {
  await publish({ "a.xlsx": timetable() });
  expect(await judged({ "b.xlsx": timetable({ room: "G2", moved: 4 }) })).toMatchObject([
    { status: "ready" },
  ]);
  expect(await judged({ "b.xlsx": timetable({ room: "G2", moved: 5 }) })).toMatchObject(
    held("replaces", /5 of the 8/),
  );
});

test("last year's title is held, unless a term or a date is given", async () => {
  await publish({ "a.xlsx": timetable(), "calendar.json": calendarJson({}) });
  const next = { "b.xlsx": timetable({ room: "G2" }) };
  on("2026-06-08");
  expect(await judged(next)).toMatchObject([{ status: "ready" }]);
  on("2026-06-09");
  expect(await judged(next)).toMatchObject(held("ended", /Even 2026, which ended on 8 May 2026/));
  for (const answers of [{ term: "EVEN27" }, { date: "2026-03-01" }])
    expect(await judged(next, { "b.xlsx": answers })).toMatchObject([{ status: "ready" }]);
});

test("a sheet that is mostly guesses is held", async () => {
  const lines = ["Mon 9", "Tue 9", "Wed 9", "Thu 9"].map(
    (slot) => `L-18B11CI211 23A14,23A15 (ABC) LT1 @ ${slot}`,
  );
  expect(await judged({ "a.xlsx": workbook({ lines }) })).toMatchObject(
    held("guesses", /4 of its 4 classes/),
  );
});

test("an answer is for one file", async () => {
  const files = {
    "v.xlsx": timetable({ title: "B.TECH VI SEMESTER EVEN 2026" }),
    "x.xlsx": timetable({ title: "EVEN 2026" }),
  };
  expect(await judged(files)).toMatchObject([
    { status: "ready" },
    { status: "asks", questions: [{ fields: ["year"] }] },
  ]);
  expect(await judged(files, { "x.xlsx": { year: 2 } })).toMatchObject([
    { sheets: [{ id: "62-3" }] },
    { sheets: [{ id: "62-2" }] },
  ]);
  const [{ upload }] = await read({ "x.xlsx": files["x.xlsx"] });
  const answered = await readUpload(engine, { ...upload, answers: { year: 4 } });
  expect(await judgeFiles([answered])).toMatchObject([{ status: "ready", sheets: [{ id: "62-4" }] }]);
  const flagged = await read(files, { "v.xlsx": { year: 2 }, "x.xlsx": { year: 2 } });
  const [titled] = await judgeFiles(flagged.map((file) => ({ ...file, sharesAnswers: true })));
  expect(titled.holds).toMatchObject([{ kind: "overrules", why: expect.stringContaining("Year 3") }]);
});

test("a title without a term needs one answer, and then revises the sheet that it matches", async () => {
  const untitled = (room) => ({ "a.xlsx": timetable({ title: "B.TECH IV SEMESTER -ODD_2025", room }) });
  expect(await judged(untitled("G1"))).toMatchObject([{ questions: [{ fields: ["term"] }] }]);
  await publish(untitled("G1"), { "a.xlsx": { term: "EVEN26" } });
  expect(await publish(untitled("G2"))).toMatchObject([
    { sheets: [{ term: "EVEN26", id: "62-2", effect: "revision" }] },
  ]);
});

test("of two files that both hold from a day to come, the second does", async () => {
  const title = "B.TECH IV SEMESTER EVEN 2026 w.e.f. 02/02/2026";
  await publish({ "a.xlsx": timetable() });
  await publish({ "b.xlsx": timetable({ title, room: "G2" }) });
  on("2026-01-30");
  await publish({ "c.xlsx": timetable({ title, room: "G3" }) });
  expect(await roomToday()).toBe("G1");
  on("2026-02-02");
  expect(await roomToday()).toBe("G3");
});

test("of two files for one sheet, the one that was saved later wins; else it is a question", async () => {
  const pair = (newer, older) => ({
    "sem4 (1).xlsx": timetable({ room: "G2", saved: newer }),
    "sem4.xlsx": timetable({ saved: older }),
  });
  expect((await judged(pair("", ""))).map(({ status }) => status)).toEqual(["asks", "asks"]);
  await publish(pair("2026-01-27", "2026-01-20"));
  expect(await roomToday()).toBe("G2");
});

test("a name may start with its day, day first too", async () => {
  await publish({ "a.xlsx": timetable() });
  const next = timetable({ room: "G2" });
  expect(await judged({ "10-02-2026 sem4.xlsx": next })).toMatchObject([
    { sheets: [{ holdsFrom: "2026-02-10" }] },
  ]);
  expect(await judged({ "30-02-2026 sem4.xlsx": next })).toMatchObject([
    { questions: [{ fields: ["date"] }] },
  ]);
});

test("the browser, through the API, gets the verdict that import gets", async () => {
  await publish({ "a.xlsx": timetable({ saved: "2026-01-20" }) });
  vi.stubGlobal("fetch", (path) =>
    (path.includes("/sheets/") ? getCatalog : getHistory)(new Request(`http://localhost${path}`), {
      params: { term: "EVEN26", sheet: "62-2" },
    }),
  );
  const files = await read({ "b.xlsx": timetable({ room: "G2", saved: "2026-01-10" }) });
  const verdicts = judge(files, await fetchPublished(files, "2026-01-28"), "2026-01-28");
  expect(verdicts).toMatchObject([{ status: "held", sheets: [{ changes: [{ differences: ["room"] }] }] }]);
  expect(verdicts).toEqual(await judgeFiles(files));
});

const PRIVATE = /9876|98765|jiit|Flat|leaked|Warden|Unannounced/;
function withPrivateCells() {
  const parts = workbookParts(
    {
      name: "IV 9876543214",
      rows: [
        ["B.TECH IV SEMESTER EVEN 2026"],
        ["", "9-9.50", "10-10.50", "11-11.50"],
        ["MON", "LA1(CS211)-G1/AB", "LA1(MA211)-G2/CD Mob9876543213"],
        ["TUE", "LA1(CS211)-G1/AB"],
        [],
        ["", "CS211", "Algorithms", "", "AB : Dr. Alpha Beta"],
        ["9876 543 210", "98765.43211", "98 76 54 32 15", "cd [at] jiit [dot] ac [dot] in", "Flat twelve"],
        ["", "CS211", "The paper has leaked"],
      ],
    },
    {
      name: "Others",
      rows: [
        ["Warden", "Flat 12"],
        ["CS999", "Unannounced Course"],
      ],
    },
  );
  const [tab] = Object.keys(parts).filter((name) => parts[name].includes("<sheetData>"));
  return zip({ ...parts, [tab]: parts[tab].replace('<row r="8"', '<row r="8" hidden="1"') });
}

test("a clean file holds only what was read, and publishes as its originals would", async () => {
  const originals = {
    "iv.xlsx": withPrivateCells(),
    "staff.csv":
      "Faculty list,,\nAbbreviation,Faculty Name,Mobile\nCD,Dr. Chi Delta,9876543216\nEF,Dr. Eta Fox,\nGH,Dr. Gil Hay,",
    "calendar.json": calendarJson({ Kites: "01-14" }),
    "notices.csv": "date,what,note\n05-02-2026,holiday,Polling day",
  };
  const files = await read(originals, { "iv.xlsx": { date: "2026-01-05" } });
  expect(files.map(({ hadContacts }) => hadContacts)).toEqual([true, true, false, false]);
  const clean = encodeCleanFile(files.map(({ upload }) => upload));
  expect(clean.replace(/"(?:format|hash)":"[^"]*"/g, "")).not.toMatch(PRIVATE);

  const outline = (verdicts) =>
    verdicts.map(({ understood, sheets, dates }) => ({ understood, sheets, dates }));
  const expected = outline(await judgeFiles(files));
  expect(outline(await publish({ "upload.json": clean }))).toEqual(expected);
  const { classes, teachers, borrowedTeachers } = await loadCatalog("EVEN26", "62-2");
  expect([classes[0].subject, teachers.AB, borrowedTeachers[0].name]).toEqual([
    "Algorithms",
    "Dr. Alpha Beta",
    "Dr. Chi Delta",
  ]);
  expect(await judged({ "iv.xlsx": originals["iv.xlsx"] })).toMatchObject([{ sheets: [{ effect: "same" }] }]);
});

test.each([
  ['{"format":"jiit-timetable-upload","version":2}', "newer version"],
  ['{"format":"jiit-timetable-upload","version":1,"files":[{"na', "damaged"],
  [
    '{"format":"jiit-timetable-upload","version":1,"files":[{"name":"a","hash":"a","answers":{"term":"../X"},"content":{"kind":"lists","lists":[]}}]}',
    "damaged",
  ],
])("a clean file that cannot be taken is refused (%#)", async (text, words) => {
  expect(await judged({ "upload.json": text })).toMatchObject([
    { read: { refusal: expect.stringContaining(words) } },
  ]);
});
