import { readdirSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { publishFiles } from "@/lib/terms/import/publish-files";
import { judgeFiles, readPath } from "@/lib/terms/import/read-files";
import { engine, isolateData } from "@/tests/support/terms";

const SHARED = "../shared";
isolateData();
beforeEach(() => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  vi.useFakeTimers({ toFake: ["Date"] });
});
afterEach(() => vi.useRealTimers());

const judged = async (path, answers = {}) => (await judgeFiles(await readPath(engine, path, answers)))[0];

test("of two terms' real uploads, each on its day, one is held and one needs an answer", async () => {
  const names = readdirSync(`${SHARED}/history`).sort();
  const stops = [];
  for (const name of names) {
    const [, day, campus, semester] = /^(\S+) (\w+)-sem(\d)/.exec(name);
    const term = semester % 2 === 1 ? "ODD25" : "EVEN26";
    vi.setSystemTime(`${day}T12:00:00Z`);
    let verdict = await judged(`${SHARED}/history/${name}`);
    const { status, holds, questions } = verdict;
    if (status !== "ready")
      stops.push([name, ...holds.map(({ kind }) => kind), ...questions.map(({ fields }) => fields)]);
    if (status === "held") continue;
    if (status === "asks") verdict = await judged(`${SHARED}/history/${name}`, { term });
    const { terms } = await publishFiles(engine, [verdict]);
    const place = `${term} ${campus}-${Math.ceil(semester / 2)}`;
    expect(
      verdict.sheets.map(({ term, id }) => `${term} ${id}`),
      name,
    ).toEqual([place]);
    expect(
      terms.flatMap(({ id, sheets }) => sheets.map((sheet) => `${id} ${sheet.id}`)),
      name,
    ).toEqual([place]);
    expect(verdict.read.notes.join(), name).not.toContain("could not be told");
  }
  expect([names.length, stops]).toEqual([
    68,
    [
      ["2025-08-20 62-sem3.xlsx", "older"],
      ["2025-12-27 bca-sem4.xlsx", ["term"]],
    ],
  ]);
}, 600_000);

test("no real timetable is held as guesswork, and another university's is", async () => {
  const paths = readdirSync(`${SHARED}/timetables`)
    .filter((name) => name !== "keys")
    .map((name) => `timetables/${name}`);
  const stops = [];
  for (const path of [...paths, "more/other-university.xls"]) {
    const { read, holds } = await judged(`${SHARED}/${path}`);
    if (read.refusal || holds.length > 0) stops.push([path, read.refusal ?? holds[0].kind]);
  }
  expect([paths.length, stops]).toEqual([36, [["more/other-university.xls", "guesses"]]]);
}, 300_000);
