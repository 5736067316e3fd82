import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesOf } from "@/lib/terms/format/manifest";
import { renameTerms } from "@/lib/terms/publish/publish-term";
import { listTerms, loadCatalog, loadTermDates } from "@/lib/terms/server/load-parts";
import { TERM } from "@/tests/support/dated-fixtures";
import { engine, isolateData, LINES, publish, workbook } from "@/tests/support/terms";

const paths = isolateData();
const sheets = async () => (await listTerms())[0]!.sheets;
const tabs = async () => (await sheets()).map(({ id, sheet }) => `${id} ${sheet}`);
const classes = async () => (await loadCatalog("EVEN26", "62-2")).classes;
const revised = (from: string, to: string, rest = {}) =>
  workbook({ lines: LINES.map((line) => line.replace(from, to)), ...rest });
const exam = (code: string, name: string) => ({ code, name, date: "2026-05-11", start: "10:00", end: null });

describe("a revision", () => {
  test("keeps each class's uid, and counts the change on that class alone", async () => {
    await publish([workbook()]);
    const before = await classes();
    await publish([revised("CL01", "CL02")]);
    const after = await classes();
    expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
    expect(after.filter(({ revision }) => revision !== 0)).toMatchObject([{ room: "CL02", revision: 1 }]);
  });

  test("that changes nothing keeps the version", async () => {
    await publish([workbook()]);
    const before = await sheets();
    await publish([workbook()]);
    expect(await sheets()).toEqual(before);
  });

  test("with a renamed tab replaces the sheet", async () => {
    await publish([workbook()]);
    await publish([revised("CL01", "CL02", { tab: "Final" })]);
    expect(await tabs()).toEqual(["62-2 Final"]);
  });

  test("carries the earlier corrections", async () => {
    const corrections = [{ text: "PA1(CS271)-CL01/BRA", replacement: "PA1(CS271)-CL09/BRA" }];
    await publish([workbook()], { corrections });
    await publish([revised("G1", "G7")]);
    expect((await classes()).map(({ room }) => room)).toEqual(expect.arrayContaining(["G7", "CL09"]));
  });

  test("keeps every revision's files, and clears away others", async () => {
    for (const room of ["CL02", "CL03"]) await publish([revised("CL01", room)]);
    writeFileSync(join(paths.data, "EVEN26", `${"0".repeat(20)}.json`), "{}");
    const { manifest } = await publish([revised("CL01", "CL04")]);
    expect(manifest.sheets[0].earlier.length).toBeGreaterThanOrEqual(2);
    expect(readdirSync(join(paths.data, "EVEN26")).sort()).toEqual(
      [...filesOf(manifest), "term"].map((name) => `${name}.json`).sort(),
    );
  });
});

test.each([
  ["other batches, under the same tab name", { lines: ["LB1,B2(CS201)-G4/ALP @ Mon 9"] }],
  ["other subjects, for the same batches", { tab: "Minors", lines: ["LA1(MA299)-G4/ALP @ Sat 9"] }],
])("a sheet of %s stands beside the first", async (_kind, second) => {
  await publish([workbook()]);
  await publish([workbook(second)]);
  expect((await sheets()).map(({ id }) => id)).toEqual(["62-2", "62-2-2"]);
});

describe("a subject that its legend lacks", () => {
  const lender = () => publish([workbook({ semester: "VI", legend: ["HS211 | 99B12HS211 | Psychology"] })]);
  const exams = () => publish([], { calendars: [{ dates: null, exams: [exam("99B12HS211", "PSYCH.")] }] });
  const sheet = () => publish([workbook()]);

  test.each([
    ["the exam schedule, imported first", [exams, sheet], "Psych."],
    ["the exam schedule, imported last", [sheet, exams], "Psych."],
    ["another sheet, imported first", [lender, sheet, exams], "Psychology"],
    ["another sheet, imported after the exams", [sheet, exams, lender], "Psychology"],
  ])("is named by %s", async (_source, steps, name) => {
    for (const step of steps) await step();
    expect((await classes()).find(({ code }) => code === "99B12HS211")?.subject).toBe(name);
  });
});

test("dates and exams add up, and only a change to them raises their revision", async () => {
  const exams = [exam("99B11CS201", "Data Structures")];
  await publish([], { calendars: [{ dates: TERM, exams: [] }] });
  await publish([], { calendars: [{ dates: null, exams }] });
  const { manifest } = await publish([workbook()]);
  expect(await loadTermDates("EVEN26")).toEqual({ dates: TERM, exams });
  expect(manifest.calendarRevision).toBe(2);
});

test("an import that fails at its second sheet leaves the old term whole", async () => {
  await publish([workbook()]);
  const before = await sheets();
  const plan: typeof engine.plan = (catalog, batches) =>
    catalog.year === 3 ? Promise.reject(new Error("Out of memory")) : engine.plan(catalog, batches);
  const books = [revised("CL01", "CL02"), workbook({ semester: "VI" })];
  await expect(publish(books, { engine: { ...engine, plan } })).rejects.toThrow("Out of memory");
  expect(await sheets()).toEqual(before);
});

test("imports at the same time are all published", async () => {
  await Promise.all(["II", "IV", "VI"].map((semester) => publish([workbook({ semester })])));
  expect(await tabs()).toEqual(["62-1 Timetable", "62-2 Timetable", "62-3 Timetable"]);
});

test("a term of a newer format is not overwritten", async () => {
  await publish([workbook()]);
  writeFileSync(join(paths.data, "EVEN26", "term.json"), '{"format":"jiit-timetable-term","version":99}');
  await expect(publish([workbook()])).rejects.toThrow("published by a newer version");
});

test("a new remark raises its class's revision", async () => {
  await publish([workbook()]);
  await publish([revised("CL01/BRA", "CL01/BRA (odd weeks)")]);
  expect((await classes()).filter(({ revision }) => revision > 0)).toMatchObject([{ remark: "odd weeks" }]);
});

test("a damaged term is reported, and stops no other's import", async () => {
  const { manifest } = await publish([workbook()], { term: "ODD25" });
  writeFileSync(join(paths.data, "ODD25", `${manifest.sheets[0].files.catalog}.json`), "{}");
  const said = [];
  await publish([workbook()], { progress: (message) => said.push(message) });
  expect(await renameTerms(paths.data, "EVEN26", (message) => said.push(message))).toEqual([]);
  expect(said.join()).toMatch(/ODD25 lends no names.*ODD25 keeps the names that it had/);
});
