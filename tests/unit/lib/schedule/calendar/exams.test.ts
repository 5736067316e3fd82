import { expect, test } from "vitest";
import { countdown, examClashes } from "@/lib/schedule/calendar/exams";
import { mergeExams } from "@/lib/schedule/calendar/merge-exams";

const exam = (code: string, name: string, date = "2026-05-11", start = "10:00") => ({
  code,
  name,
  date,
  start,
  end: null,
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
  ["2026-05-11", "10:00", "Today"],
  ["2026-05-11", "11:05", "Today"],
  ["2026-05-12", "00:00", null],
])("on %s at %s the countdown says %s", (date, time, expected) => {
  expect(countdown(exam("A", "A"), { date, time })).toBe(expected);
});
