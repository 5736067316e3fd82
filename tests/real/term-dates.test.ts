import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDatesFile } from "@/lib/reading/documents/read-dates-file";

async function read(path: string) {
  return readDatesFile(path, readFileSync(`../shared/${path}`));
}

test.each([
  ["calendar-2024-25.json", ["ODD24 2024-07-15 2024-07-24 2024-12-02", "EVEN25 null 2025-01-03 2025-05-08"]],
  ["calendar-2025-26.json", ["ODD25 2025-07-11 2025-07-24 2025-11-28", "EVEN26 null 2026-01-02 2026-05-08"]],
])("%s gives two terms of three exam rounds each, with nothing guessed", async (name, expected) => {
  const file = await read(`term-dates/${name}`);
  expect(file?.notes).toEqual([]);
  expect(
    file?.terms.map(
      ({ term, dates }) => `${term} ${dates?.firstYearsFirstDay} ${dates?.firstDay} ${dates?.lastDay}`,
    ),
  ).toEqual(expected);
  for (const { dates } of file?.terms ?? []) {
    const rounds = dates?.closures.filter(({ kind }) => kind === "exams").map((closure) => closure.name);
    expect(rounds).toEqual(["T1 exams", "T2 exams", "End-semester exams"]);
    expect(dates?.closures.filter((closure) => /faculty/i.test(closure.name))).toEqual([]);
  }
});

test("the even term of 2026 closes on these days and no others", async () => {
  const dates = (await read("term-dates/calendar-2025-26.json"))?.terms[1]?.dates;
  const inTerm = dates?.closures.filter(({ from }) => dates.firstDay <= from && from <= dates.lastDay);
  expect(inTerm?.map(({ from, to }) => [...new Set([from.slice(5), to.slice(5)])].join("/")).join(" ")).toBe(
    "01-26 02-10/02-18 02-15 03-01/03-08 03-03/03-04 03-21 03-24/04-02 03-26 03-31 04-14 05-01",
  );
});

test("every row of the exam schedule is read", async () => {
  const file = await read("term-dates/exams-even26-t3.json");
  const exams = file?.terms[0]?.exams ?? [];
  expect(file).toMatchObject({ notes: [], terms: [{ term: "EVEN26", dates: null }] });
  expect([exams.length, exams[0]?.date, exams.at(-1)?.date]).toEqual([316, "2026-05-11", "2026-05-23"]);
  expect(new Set(exams.map(({ start }) => start))).toEqual(new Set(["10:00", "14:30"]));
});

test.each(["even26-62.json", "odd26-62-sem1.csv", "even26-62-sem4.xlsx", "odd24-128-sem5.pdf"])(
  "%s is no dates file",
  async (name) => {
    expect(await read(`timetables/${name}`)).toBeNull();
  },
);
