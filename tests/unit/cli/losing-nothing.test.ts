import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { getFeed } from "@/lib/hosting/api/feed";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { getDates, getTerms } from "@/lib/hosting/api/terms";
import { loadTermDates } from "@/lib/terms/server/load-parts";
import { ask, calendarJson, commandIn, csvSheet } from "@/tests/support/cli";
import { isolateData } from "@/tests/support/terms";

const paths = isolateData();
const { cli, json, save } = commandIn(paths);
const folder = () => join(paths.data, "EVEN26");
const snapshot = () =>
  readdirSync(folder()).map((name) => [name, readFileSync(join(folder(), name), "utf8")]);
const HOLIDAYS = { Kites: "01-14", Republic: "01-26", Colours: "03-04", Moon: "03-20", Harvest: "04-14" };
const sheet = (title?) => csvSheet([["LA1(CS211)-G1/AB"]], title);
const papers = (...rows) => ["Date,Time,Subject code,Subject name", ...rows].join("\n");

beforeEach(async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  save("iv.csv", sheet());
  save("calendar.json", calendarJson(HOLIDAYS));
  save(
    "exams.csv",
    papers("12-05-2026,10:00 AM,99B11CS211,Algorithms", "14-05-2026,10:00 AM,99B11MA211,Algebra"),
  );
  expect(await cli("import iv.csv calendar.json exams.csv")).toMatchObject({ status: 0 });
});

test("papers on either side of the published ones are added to them", async () => {
  save("more.csv", papers("11-05-2026,10:00 AM,99B11PH211,Optics", "21-05-2026,10:00 AM,99B11HS211,Ethics"));
  expect((await cli("import more.csv")).stdout).toContain("Exams: 4 (2 added, 0 replaced, 0 as before)");
});

test("a calendar that lacks most holidays is refused, unless removal is allowed", async () => {
  save("short.json", calendarJson({ Polling: "02-05" }));
  const before = snapshot();
  const { status, stderr } = await cli("import short.json");
  expect([status, snapshot()]).toEqual([1, before]);
  expect(stderr).toMatch(/remove 5 of the 5 .*--allow-removal/);
  expect((await cli("import short.json --allow-removal")).stdout).toContain("Closures removed: 5");
});

test("a revised calendar is taken, and what it moves or drops is counted", async () => {
  const { Kites, ...rest } = HOLIDAYS;
  save("revised.json", calendarJson({ ...rest, Moon: "03-21" }));
  const { datesChanges } = (await json("import revised.json")).terms[0];
  expect(datesChanges).toMatchObject({
    removedClosures: [{ from: "2026-01-14" }],
    movedClosures: [{ from: "2026-03-20" }],
  });
});

test("a calendar imported for one programme leaves the others' dates alone", async () => {
  save("bca.csv", csvSheet([["LBCA1(CA211)-G1/AB"]], "BCA IV SEMESTER EVEN 2026"));
  save("late.json", calendarJson({}, "02-02"));
  await cli("import bca.csv");
  expect((await json("import late.json --campus BCA")).terms[0].separateCalendars).toMatchObject([
    { sheets: ["bca-2"] },
  ]);
  const firstClass = async (query) =>
    /DTSTART;TZID=Asia\/Kolkata:(\d+)/.exec(await (await ask(getFeed, query)).text())[1];
  expect(await firstClass("campus=BCA&year=2&batch=BCA1")).toBe("20260202");
  expect(await firstClass("campus=62&year=2&batch=A1")).toBe("20260105");
});

test("notices add to the calendar and to each other, and can be withdrawn by their day", async () => {
  save("one.csv", "date,what,note\n05-02-2026,holiday,Polling day");
  save("two.csv", "date;what;note\n07/02/2026;follows Monday;");
  await cli("import one.csv");
  await cli("import two.csv");
  const { dates, notices } = await loadTermDates("EVEN26");
  expect([dates.closures.length, notices.map(({ kind }) => kind)]).toEqual([5, ["holiday", "follows"]]);
  expect((await json("withdraw --term EVEN26 --notices --date 2026-02-05")).notices).toBe(1);
  expect((await loadTermDates("EVEN26")).notices).toMatchObject([{ kind: "follows" }]);
});

const partOf = () =>
  `${JSON.parse(readFileSync(join(folder(), "term.json"), "utf8")).sheets[0].files.plans}.json`;

test.each([
  ["its manifest is missing", () => (rmSync(join(folder(), "term.json")), "term.json")],
  ["a part is damaged", () => (writeFileSync(join(folder(), partOf()), "{}"), partOf())],
])("nothing is imported into a term when %s", async (_, damage) => {
  const name = damage();
  const before = snapshot();
  expect(await cli("import exams.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${name} is damaged`),
  });
  expect(snapshot()).toEqual(before);
  expect(await cli("status")).toMatchObject({ status: 1, stderr: expect.stringContaining(name) });
  await cli("withdraw --term EVEN26");
  expect(await cli("import iv.csv")).toMatchObject({ status: 0 });
});

test("a damaged term is unavailable, and no older term stands in for it", async () => {
  save("iii.csv", sheet("B.TECH III SEMESTER ODD 2025"));
  await cli("import iii.csv");
  writeFileSync(join(folder(), partOf()), "{}");
  const link = "campus=62&year=2&batch=A1";
  for (const response of [
    await ask(getSchedule, link),
    await ask(getFeed, `term=EVEN26&${link}`),
    await ask(getDates, "", { term: "EVEN26" }),
  ]) {
    expect([response.status, (await response.json()).error.message]).toEqual([
      503,
      expect.stringContaining("Even 2026"),
    ]);
  }
  expect((await ask(getSchedule, `term=ODD25&${link}`)).status).toBe(200);
  expect((await (await ask(getTerms)).json()).unavailable).toEqual(["EVEN26"]);
});

test.skipIf(process.platform === "win32")("a folder that cannot be written to is named as such", async () => {
  for (const path of [paths.home, paths.data, folder()]) chmodSync(path, path === folder() ? 0o555 : 0o777);
  // No folder is closed to root.
  const nobody = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const { status, stderr } = await cli("import exams.csv", nobody);
  chmodSync(folder(), 0o755);
  expect([status, stderr]).toEqual([1, expect.stringContaining("EVEN26 cannot be written to")]);
});
