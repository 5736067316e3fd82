import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import ICAL from "ical.js";
import { afterAll, expect, test } from "vitest";
import { startServer } from "@/tests/support/server";

const SHARED = "../shared";
const workbooks = (pattern) =>
  readdirSync(`${SHARED}/timetables`)
    .filter((name) => pattern.test(name) && name.endsWith(".xlsx") && !name.includes("earlier"))
    .map((name) => `${SHARED}/timetables/${name}`);
const DATES = ["calendar-2025-26.json", "exams-even26-t3.json"].map((name) => `${SHARED}/term-dates/${name}`);
const LISTS = ["faculty-even26.xlsx", "curriculum-2024.pdf"].map((name) => `${SHARED}/term-pack/${name}`);

const servers = {
  "the whole pack": await startServer(),
  "its timetables and dates alone": await startServer(),
};
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));
const whole = servers["the whole pack"];
await whole.runImport(
  ...LISTS,
  ...workbooks(/^(even|odd)26/),
  `${SHARED}/more/odd26-128-sem5.xlsx`,
  ...DATES,
);
await servers["its timetables and dates alone"].runImport(...workbooks(/^even26/), ...DATES);

const get = (server, route, query) =>
  fetch(`${server.url}/api/${route}?term=EVEN26&campus=62&batch=B3&${query}`);
const weekOf = async (server, query) => (await get(server, "schedule", query)).json();

async function feedOf(server, query) {
  const calendar = new ICAL.Component(ICAL.parse(await (await get(server, "calendar.ics", query)).text()));
  const events = calendar.getAllSubcomponents("vevent").map((event) => new ICAL.Event(event));
  const exams = events.filter(({ summary }) => summary.startsWith("Exam"));
  return {
    exams: exams.map(
      ({ startDate, description }) => `${startDate.toString().slice(5, 16)} ${description.split("\n")[0]}`,
    ),
    about: calendar.getFirstPropertyValue("x-wr-caldesc"),
  };
}

test("the weeks of 2026 meet the goals for names, teachers and doubts", () => {
  const { status, stdout } = spawnSync(process.execPath, [`${SHARED}/check-weeks.mjs`, whole.url], {
    encoding: "utf8",
  });
  console.log(stdout);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^254 weeks/m)]);
});

test.each(Object.entries(servers))("with %s, a first-year of B3 has four exams", async (_what, server) => {
  expect(await feedOf(server, "year=1")).toEqual({
    exams: [
      "05-11T10:00 24B11HS111",
      "05-13T10:00 15B11CI211",
      "05-18T14:30 15B11MA211",
      "05-21T14:30 15B11PH211",
    ],
    about: null,
  });
});

test.each(Object.entries(servers))(
  "with %s, HS111's lectures and lab are two courses",
  async (_what, server) => {
    const { classes } = await weekOf(server, "year=1");
    const of = (type) => classes.find((item) => item.code === "HS111" && item.type === type);
    expect(of("L")).toMatchObject({ subject: "Universal Human Values (UHV)", fullCode: "24B11HS111" });
    expect(of("P")).toMatchObject({ subject: expect.stringMatching(/^Life Skills/), fullCode: "24B16HS111" });
  },
);

test.each(Object.entries(servers))("with %s, the elective HS211 adds one paper", async (_what, server) => {
  const [core, mine] = [
    await feedOf(server, "year=2"),
    await feedOf(server, "year=2&selectedSubjects=HS211"),
  ];
  expect(mine.exams.filter((exam) => !core.exams.includes(exam))).toEqual(["05-15T14:30 23B12HS211"]);
});

test("each of the ten humanities electives has a name, or candidates", async () => {
  const codes = "24HS211,HS211,HS212,HS213,HS332,HS412,HS431,HS433,HS434,HS435";
  const { classes, notes } = await weekOf(whole, `year=2&selectedSubjects=${codes}`);
  expect(codes.split(",").map((code) => classes.find((item) => item.code === code).subject)).toEqual([
    "Media, Culture and Society",
    "Introduction to Political Science",
    "Science of Happiness",
    "Sociology of Work",
    "Quantitative Methods for Social Sciences",
    "Industrial Economics",
    "HS431",
    "Introduction to Sociology",
    "Principles of Management",
    "Financial Accounting",
  ]);
  expect(notes.filter(({ parameter }) => parameter === "courses").map(({ answers }) => answers)).toEqual([
    ["HS431.15B1NHS431", "HS431.16B1NHS431", "HS431.NONE"],
  ]);
});

test("a subject with lectures and no paper says so", async () => {
  const { about } = await feedOf(whole, "year=2&selectedSubjects=HS431&courses=HS431.16B1NHS431");
  expect(about).toMatch(/^No paper found for Human Resource Management in [^\n]*$/);
});

test("what the sheets get wrong, the term's other documents put right", async () => {
  const subjectsOf = async (query) => {
    const { classes } = await (await fetch(`${whole.url}/api/schedule?campus=128&${query}`)).json();
    return [...new Set(classes.map(({ subject }) => subject))];
  };
  expect(await subjectsOf("term=EVEN26&year=1&batch=H3")).toContainEqual(
    expect.stringMatching(/^Software Development Lab/),
  );
  expect(await subjectsOf("term=EVEN26&year=2&batch=F3&selectedSubjects=25B12CS212")).toEqual(
    expect.arrayContaining(["Competitive Programming Lab", "Fundamentals of Mobile Application Development"]),
  );
  expect(await subjectsOf("term=ODD26&year=3&batch=F4&selectedSubjects=16B1NMA533,26B12CS319")).toEqual(
    expect.arrayContaining([
      "Indian Constitution & Traditional Knowledge",
      "Matrix Computations",
      "Fundamentals of Sensor Technology and Android Programming Lab",
    ]),
  );
});
