import { expect, test } from "vitest";
import { countdown } from "@/lib/calendar/countdown";
import { examClashes, myExams } from "@/lib/calendar/exams";
import { mergeExams } from "@/lib/calendar/merge-exams";
import { lesson } from "@/tests/support/dated-fixtures";

const exam = (code: string, name: string, date = "2026-05-11", start = "10:00") => ({
  code,
  name,
  date,
  start,
  end: null,
});
const schedule = [
  exam("90B11XX101", "Signals & Noise"),
  exam("90B21XX101", "Optics"),
  exam("90B31YY202", "OPTICS"),
];
const found = (...entries: Parameters<typeof myExams>[1]) =>
  myExams(schedule, entries).map((item) => `${item.code} by ${item.matchedBy}`);

test("a full code finds its exam alone, once for lecture and tutorial", () => {
  const fullCode = "90B31YY202";
  expect(found(lesson("Optics", { fullCode }), lesson("Optics", { fullCode, type: "T" }))).toEqual([
    "90B31YY202 by code",
  ]);
});

test("without a full code, the name tells two short codes apart", () => {
  expect(found(lesson("Optics"))).toEqual(["90B21XX101 by short code"]);
  expect(found(lesson("XX101"))).toEqual(["90B11XX101 by short code", "90B21XX101 by short code"]);
});

test("a name is matched whatever its case and ampersands", () => {
  expect(found(lesson("SIGNALS AND NOISE", { code: "ZZ999" }))).toEqual(["90B11XX101 by name"]);
});

test("another programme's paper with my short code is not mine", () => {
  expect(found(lesson("Workshop", { fullCode: "90B17XX101" }))).toEqual([]);
});

test("papers clash in one sitting, and not in the next", () => {
  const exams = [
    exam("A", "A"),
    exam("B", "B"),
    exam("C", "C", "2026-05-11", "11:00"),
    exam("D", "D", "2026-05-12"),
  ];
  expect(examClashes(exams[0]!, exams).map(({ code }) => code)).toEqual(["B"]);
});

test("a revised schedule replaces its own round and keeps the others", () => {
  const known = [exam("A", "T1", "2026-02-10"), exam("A", "old finals", "2026-05-12")];
  const merged = mergeExams(known, [exam("B", "first", "2026-05-11"), exam("A", "moved", "2026-05-14")]);
  expect(merged.map(({ name }) => name)).toEqual(["T1", "first", "moved"]);
});

test.each([
  ["2026-05-09", "23:59", "In 2 days"],
  ["2026-05-10", "00:00", "Tomorrow"],
  ["2026-05-11", "08:20", "In 1 h 40 min"],
  ["2026-05-11", "10:00", "On now"],
  ["2026-05-11", "11:00", null],
])("on %s at %s the countdown says %s", (date, time, expected) => {
  expect(countdown(exam("A", "A"), { date, time })).toBe(expected);
});
