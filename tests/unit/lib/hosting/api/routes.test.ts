import ICAL from "ical.js";
import { beforeEach, describe, expect, test } from "vitest";
import { getFeed } from "@/lib/hosting/api/feed";
import { notFound } from "@/lib/hosting/api/respond";
import { getOpenApi } from "@/lib/hosting/api/openapi";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { getCatalog, getDates, getPlan, getPlans, getSource, getTerms } from "@/lib/hosting/api/terms";
import type { WeekReport } from "@/lib/hosting/api/week-report";
import { TERM } from "@/tests/support/dated-fixtures";
import { isolateData, LINES, publish, workbook } from "@/tests/support/terms";

isolateData();
beforeEach(() => publish([workbook()]));

const SHEET = { term: "EVEN26", sheet: "62-2" };
const A1 = "campus=62&year=2&batch=A1";
const get = (handler: typeof getPlan, query = "", headers = {}) =>
  handler(new Request(`http://localhost/?${query}`, { headers }), { params: Promise.resolve(SHEET) });
const json = async (...request: Parameters<typeof get>) => (await get(...request)).json();
const brief = ({ classes }: WeekReport) =>
  classes.map(({ day, start, end, code }) => `${day} ${start}-${end} ${code}`);
const revise = () => publish([workbook({ lines: LINES.map((line) => line.replace("G1", "G7")) })]);
const CORE = ["Monday 09:00-09:50 CS201", "Tuesday 14:00-16:50 CS271", "Wednesday 09:00-09:50 CS201"];

test("/api/terms lists each term's sheets and batches", async () => {
  expect((await json(getTerms)).terms).toMatchObject([
    { id: "EVEN26", sample: false, sheets: [{ campus: "62", year: 2, batches: ["A1", "A10"] }] },
    { id: "SAMPLE", sample: true },
  ]);
});

describe("/api/schedule", () => {
  test("gives the newest term's core classes for a batch in any case", async () => {
    expect(brief(await json(getSchedule, A1.replace("A1", "a1")))).toEqual(CORE);
  });

  test("finds a programme however its name is punctuated", async () => {
    const dotted = await json(getSchedule, "campus=b.c.a.&year=1&batch=BCA1");
    expect(dotted.classes[0].batches).toContain("BCA1");
  });

  test("names an unknown subject, and shows the rest", async () => {
    const week = await json(getSchedule, `${A1}&selectedSubjects=ZZ999`);
    expect(brief(week)).toEqual(CORE);
    expect(week.notes).toMatchObject([{ kind: "unread", text: "ZZ999", cell: null }]);
  });

  test("notes a doubtful name once", async () => {
    await publish([workbook({ legend: ["CS201 | 99B11CS201 | Knots", "CS201 | 99B11CS201 | Kites"] })]);
    const week = await json(getSchedule, A1);
    expect(week.classes[0].subject).toBe("Kites or Knots (?)");
    expect(week.notes).toMatchObject([
      { kind: "guess", day: "Monday", why: expect.stringContaining("CS201") },
    ]);
  });

  test("flags both classes of a clash", async () => {
    const { classes }: WeekReport = await json(getSchedule, `${A1}&selectedSubjects=HS211`);
    expect(classes.filter(({ clash }) => clash).map(({ room }) => room)).toEqual(["G1", "G2"]);
  });

  test("shows every group until the section that its note names is chosen", async () => {
    const fridays = (week: WeekReport) => brief(week).filter((line) => line.startsWith("Friday"));
    const open = await json(getSchedule, `${A1}&selectedSubjects=HS211`);
    expect(fridays(open)).toHaveLength(2);
    const [section] = /\S+\.T\.FRI1000/.exec(open.notes[0].why)!;
    const chosen = await json(getSchedule, `${A1}&selectedSubjects=HS211&sections=${section}`);
    expect([fridays(chosen), chosen.notes]).toEqual([["Friday 10:00-10:50 99B12HS211"], []]);
  });
});

test.each([
  [getSchedule, "campus=62&year=2&batch=Z9", 404, "unknown_batch", "A10, A1"],
  [getSchedule, "campus=62&year=2", 400, "bad_parameter", "The batch is missing"],
  [getSchedule, "campus=62&year=two", 400, "bad_parameter", "is not a year"],
  [getSchedule, `${A1}&term=../..`, 404, "unknown_term", "EVEN26, SAMPLE"],
  [getSchedule, "campus=Mars&year=2", 404, "unknown_sheet", "62, 128, BCA"],
  [getFeed, A1, 404, "no_dates", "EVEN26"],
  [getPlan, "batch=B1", 404, "unknown_batch", "A1, A10"],
  [getCatalog, `v=${"x".repeat(200)}`, 400, "bad_parameter", "too long"],
  [notFound, "", 404, "not_found", "openapi.json"],
])("error %#: ?$1 gives $2 $3", async (handler, query, status, code, words) => {
  const response = await get(handler, query);
  expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([status, "*"]);
  expect(await response.json()).toEqual({ error: { code, message: expect.stringContaining(words) } });
});

test.each(Object.entries({ getTerms, getSchedule, getFeed, getCatalog, getPlan, getPlans, getSource }))(
  "%s answers 304 to its own ETag, weak or not, until a revision",
  async (_name, handler) => {
    await publish([], { calendars: [{ dates: TERM, exams: [] }] });
    const { headers } = await get(handler, A1);
    expect(headers.get("cache-control")).toBe("public, max-age=0, s-maxage=60");
    const again = async (tags: string) => (await get(handler, A1, { "If-None-Match": tags })).status;
    const tag = headers.get("etag")!;
    expect([await again(tag), await again(`"other", W/${tag}`)]).toEqual([304, 304]);
    await publish([workbook({ lines: [...LINES, "TA1(CS201)-TS1/ALP @ Mon 12"] })]);
    expect(await again(tag)).toBe(200);
  },
);

test("a sheet's version is immutable, and gone once the sheet is revised", async () => {
  const query = `batch=A1&v=${(await json(getTerms)).terms[0].sheets[0].version}`;
  expect((await get(getPlan, query)).headers.get("cache-control")).toContain("immutable");
  await revise();
  expect((await json(getPlan, query)).error.code).toBe("stale_version");
});

test("a revision reaches the feed under the same UID, with a higher SEQUENCE", async () => {
  const exams = [
    { code: "99B11CS201", name: "Data Structures", date: "2026-05-11", start: "10:00", end: null },
  ];
  await publish([], { calendars: [{ dates: TERM, exams }] });
  expect(await json(getDates)).toEqual({ dates: TERM, exams });
  const events = async () =>
    new ICAL.Component(ICAL.parse(await (await get(getFeed, A1)).text()))
      .getAllSubcomponents("vevent")
      .map((event) => new ICAL.Event(event));
  const before = await events();
  await revise();
  const after = await events();
  expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
  expect(after.map(({ summary, location, sequence }) => [summary, location, sequence])).toEqual([
    ["Data Structures (Lecture)", "G7", 3],
    ["Data Lab (Lab)", "CL01", 2],
    ["Data Structures (Lecture)", "G7", 3],
    ["Exam: Data Structures", null, 2],
  ]);
  expect(before.map(({ sequence }) => sequence)).toEqual([1, 1, 1, 1]);
});

test("the OpenAPI document describes a link's parameters and the answer", async () => {
  const { parameters, responses } = (await json(getOpenApi)).paths["/api/schedule"].get;
  expect(parameters.map(({ name }: { name: string }) => name).join()).toBe(
    "term,campus,year,sheet,batch,selectedSubjects,sections,without,courses",
  );
  await publish([
    workbook({ lines: LINES.map((line) => line.replace(" @", " (odd weeks) from 2 Feb to 2 Mar @")) }),
  ]);
  const described = responses[200].content["application/json"].schema.properties.classes.items.properties;
  const given = [...Object.keys((await json(getSchedule, A1)).classes[0]), "namedBy", "question", "place"];
  expect(given.sort()).toEqual(Object.keys(described).sort());
});
