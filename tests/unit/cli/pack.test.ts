import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ICAL from "ical.js";
import { beforeEach, expect, test } from "vitest";
import { getFeed } from "@/lib/hosting/api/feed";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { getNames } from "@/lib/hosting/api/terms";
import { workbookOf } from "@/sample/workbook";
import * as pack from "@/tests/support/pack";
import { runCommand } from "@/tests/support/run-command";
import { isolateData } from "@/tests/support/terms";

const paths = isolateData();
async function cli(line) {
  const { status, stdout, stderr } = await runCommand(line.split(" "), { cwd: paths.home });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}
const ask = (route, query = "") => route(new Request(`http://localhost/?${query}`), { params: {} });
const weekOf = async (query) => (await ask(getSchedule, query)).json();

async function feedOf(query) {
  const calendar = new ICAL.Component(ICAL.parse(await (await ask(getFeed, query)).text()));
  const events = calendar.getAllSubcomponents("vevent").map((event) => new ICAL.Event(event));
  const exams = events.filter(({ summary }) => summary.startsWith("Exam"));
  return {
    exams: exams.map(({ summary, startDate }) => `${startDate.toString().slice(5, 16)} ${summary}`),
    text: events.map(({ description }) => description).join("\n"),
    about: calendar.getFirstPropertyValue("x-wr-caldesc"),
  };
}

const retitled = (title) => workbookOf(pack.SECOND_YEAR.replace("B.TECH IV SEMESTER EVEN 2026", title));
const FILES = {
  "ii.xlsx": workbookOf(pack.FIRST_YEAR),
  "ii-128.xlsx": workbookOf(pack.FIRST_YEAR_128),
  "iv.xlsx": workbookOf(pack.SECOND_YEAR),
  "vi.xlsx": retitled("B.TECH VI SEMESTER EVEN 2026"),
  "viii.xlsx": retitled("B.TECH VIII SEMESTER"),
  "v.xlsx": retitled("B.TECH V SEMESTER"),
  "last-year.xlsx": workbookOf(pack.FIRST_YEAR_128.replace("2026", "2025")),
  "staff.csv": pack.FACULTY,
  "courses.csv": pack.csvOf(pack.CURRICULUM),
  "exams.json": pack.EXAMS_JSON,
  "calendar.json": pack.CALENDAR_JSON,
};
beforeEach(() =>
  Object.entries(FILES).forEach(([name, content]) => writeFileSync(join(paths.home, name), content)),
);

const [B3, B3_YEAR_2] = [1, 2].map((year) => `term=EVEN26&campus=62&year=${year}&batch=B3`);

test("a first-year has four exams, and none of another programme", async () => {
  await cli("import ii.xlsx ii-128.xlsx exams.json calendar.json");
  expect(await feedOf(B3)).toMatchObject({
    exams: [
      "05-11T10:00 Exam: Values and Ethics",
      "05-13T10:00 Exam: Kite Building-2",
      "05-18T14:30 Exam: Numbers-2",
      "05-21T14:30 Exam: Optics-",
    ],
    about: null,
  });
});

test("an elective in question has no paper until the link answers, and a subject without one says so", async () => {
  await cli("import iv.xlsx exams.json calendar.json");
  const link = `${B3_YEAR_2}&selectedSubjects=HS211`;
  const [question, ...others] = (await weekOf(link)).notes;
  expect([question, others]).toMatchObject([
    { parameter: "courses", answers: ["HS211.93B12HS211", "HS211.94B12HS211", "HS211.NONE"] },
    [],
  ]);
  const open = await feedOf(link);
  expect(open.exams).toEqual(["05-22T10:00 Exam: Algorithms"]);
  for (const said of [open.text, open.about])
    expect(said).toMatch(/HS211 is left out until you say[^]*No paper found for Compilers/);
  expect(open.text).toContain("odd weeks");

  for (const answered of [
    `${link}&courses=hs211.94b12hs211`,
    `${link}&courses=94B12HS211`,
    `${B3_YEAR_2}&selectedSubjects=94B12HS211`,
  ]) {
    const { classes, notes } = await weekOf(answered);
    expect([classes[0], notes]).toMatchObject([
      { code: "HS211", subject: "Media", fullCode: "94B12HS211" },
      [],
    ]);
    expect((await feedOf(answered)).exams).toEqual(["05-16T14:30 Exam: Media", ...open.exams]);
  }
  expect(await feedOf(`${link}&courses=HS211.NONE`)).toMatchObject({
    exams: open.exams,
    about: expect.stringContaining("No paper found for HS211"),
  });
});

test("the order of imports never matters, across terms too, and naming keeps every uid", async () => {
  const week = async () => (await weekOf(B3)).classes.map(({ revision, ...item }) => item);
  await cli("import ii.xlsx");
  const bare = await week();
  expect(await cli("import last-year.xlsx")).toContain("EVEN26 took names from these files too");
  await cli("import staff.csv");
  const named = await week();
  expect(named[0]).toMatchObject({
    subject: "Values and Ethics (VE)",
    teachers: ["PQ"],
    teacherNames: ["Prof. Pia Quill"],
  });
  expect(named.map(({ uid }) => uid)).toEqual(bare.map(({ uid }) => uid));

  rmSync(paths.data, { recursive: true });
  await cli("import staff.csv");
  await cli("import last-year.xlsx ii.xlsx");
  expect(await week()).toEqual(named);
});

test("the report says what each file was, and no contact detail is published", async () => {
  const { files, terms } = JSON.parse(await cli("import staff.csv courses.csv iv.xlsx exams.json --json"));
  expect(files).toMatchObject([
    { kind: "faculty", lists: [{ teachers: 5, sharedInitials: ["ATI"], keptWith: "EVEN26" }] },
    { kind: "curriculum", lists: [{ courses: 3 }] },
    { kind: "timetable", understood: ["Timetable · Year 2 · Sector 62 · Even 2026"] },
    { kind: "exams", understood: ["Date sheet · Even 2026: 17 papers"] },
  ]);
  expect(terms[0].sheets[0].questions).toEqual([{ code: "HS211", candidates: ["Politics", "Media"] }]);
  const folder = join(paths.data, "EVEN26");
  const stored = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  for (const text of [stored.join(), await (await ask(getNames)).text()]) {
    expect(text).toContain("Mona Noor");
    expect(text).not.toMatch(/example\.org|98100|Team Lead/);
  }
});

test("a list replaces the one of its file's name", async () => {
  await cli("import ii.xlsx staff.csv");
  writeFileSync(join(paths.home, "staff.csv"), pack.FACULTY.replace("Pia Quill", "Paul Queen"));
  await cli("import staff.csv");
  expect((await weekOf(B3)).classes[0].teacherNames).toEqual(["Prof. Paul Queen"]);
});

test("a list that --term gives to an earlier term yields to one that names none", async () => {
  writeFileSync(join(paths.home, "old.csv"), pack.FACULTY.replace("Pia Quill", "Paul Queen"));
  await cli("import ii.xlsx staff.csv");
  await cli("import old.csv --term ODD24");
  expect((await weekOf(B3)).classes[0].teacherNames).toEqual(["Prof. Pia Quill"]);
});

test("names stay when the old term that lent them is withdrawn", async () => {
  await cli("import ii.xlsx last-year.xlsx");
  expect(await cli("withdraw --term EVEN25")).toContain("stay, with EVEN26");
  writeFileSync(join(paths.home, "notices.csv"), "date,what\n05-02-2026,holiday");
  await cli("import notices.csv");
  expect((await weekOf(B3)).classes[0].subject).toBe("Values and Ethics (VE)");
});

test("of five titles, the one without a term takes the others', and the report says so", async () => {
  expect(await cli("import viii.xlsx ii.xlsx ii-128.xlsx iv.xlsx vi.xlsx")).toMatch(
    /viii.xlsx\n.*Year 4.*\n.*gives no term. EVEN26 was assumed/,
  );
  expect((await weekOf("term=EVEN26&campus=62&year=4&batch=B3")).classes).toHaveLength(2);
});

test.each(["v.xlsx iv.xlsx", "viii.xlsx iv.xlsx last-year.xlsx"])(
  "no term is assumed for %s",
  async (files) => {
    await expect(cli(`import ${files}`)).rejects.toThrow("gives no term. Add --term");
  },
);

test("week takes other documents and an answer, and prints a remark", async () => {
  const text = await cli(
    "week iv.xlsx --batch B3 --subjects HS211 --with exams.json --with staff.csv --courses HS211.93B12HS211",
  );
  expect(text).toContain("L  Politics  G2  Prof. Pia Quill");
  expect(text).toContain("Compilers  G1  Ms. Alpha Tina  odd weeks");
});
