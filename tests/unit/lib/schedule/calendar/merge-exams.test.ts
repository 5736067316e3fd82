import { expect, test } from "vitest";
import { countExamChanges, mergeExams } from "@/lib/schedule/calendar/merge-exams";

const exam = (code, name, day, more = {}) => ({
  code,
  name,
  date: `2031-${day}`,
  start: "10:00",
  end: null,
  ...more,
});
const merged = (...given) =>
  mergeExams(...given).map(({ code, name, date }) => `${date.slice(5)} ${code} ${name}`);
const optics = (day, more) => exam("90B11XX101", "Optics", day, more);
const logic = (day) => exam("90B11XX102", "Logic", day);
const weeks = (...rounds) => ({
  closures: rounds.map(([name, from, to]) => ({
    name,
    kind: "exams",
    from: `2031-${from}`,
    to: `2031-${to}`,
  })),
});

test("two new papers leave the ones between them alone", () => {
  const added = [exam("90B11XX103", "Law", "05-11"), exam("90B11XX104", "Art", "05-21")];
  expect(mergeExams([optics("05-12"), logic("05-14")], added)).toHaveLength(4);
});

test("a paper replaces its course's paper in the same test only, and is counted", () => {
  const known = [optics("02-11"), optics("05-12"), logic("05-14")];
  const added = [optics("05-23"), logic("05-14"), logic("03-25")];
  expect(mergeExams(known, added)).toEqual([
    optics("02-11"),
    logic("03-25"),
    logic("05-14"),
    optics("05-23"),
  ]);
  expect(countExamChanges(known, added)).toEqual({ added: 1, replaced: 1, unchanged: 1 });
});

test("the term's exam weeks tell the tests apart, where the dates alone would not", () => {
  const close = weeks(["T1 exams", "02-10", "02-14"], ["T2 exams", "02-24", "02-28"]);
  expect(mergeExams([optics("02-12")], [optics("02-25")], close)).toHaveLength(2);
  const long = weeks(["End-semester exams", "05-01", "05-31"]);
  expect(mergeExams([optics("05-02")], [optics("05-30")], long)).toEqual([optics("05-30")]);
  expect(mergeExams([optics("05-30")], [optics("06-03")], long)).toEqual([optics("06-03")]);
});

test("a typed exam is never removed, nor doubled by its own sitting", () => {
  const typed = optics("05-12", { typed: true, end: "12:00" });
  expect(mergeExams([typed], [optics("05-13")])).toEqual([typed, optics("05-13")]);
  expect(mergeExams([typed], [optics("05-12")])).toEqual([typed]);
});

test("without a full code, a name replaces a paper only if it is one course's", () => {
  const known = [optics("05-12"), logic("05-13"), exam("91B11XX102", "Logic", "05-14")];
  expect(merged(known, [exam("", "OPTICS", "05-20"), exam("", "Logic", "05-21")])).toEqual([
    "05-13 90B11XX102 Logic",
    "05-14 91B11XX102 Logic",
    "05-20 90B11XX101 OPTICS",
    "05-21  Logic",
  ]);
  expect(mergeExams([exam("XX101", "Optics", "05-12")], [exam("XX101", "Law", "05-13")])).toHaveLength(2);
});

test("a bare code keeps the name that was known", () => {
  expect(merged([optics("05-12")], [exam("90B11XX101", "90B11XX101", "05-13")])).toEqual([
    "05-13 90B11XX101 Optics",
  ]);
});

test("a course that a file lists twice stays so, and the same file again changes nothing", () => {
  const twice = [optics("05-12"), optics("05-13")];
  expect(mergeExams(twice, twice)).toEqual(twice);
  expect(countExamChanges(twice, twice)).toEqual({ added: 0, replaced: 0, unchanged: 2 });
  expect(countExamChanges(twice, [optics("05-13")])).toEqual({ added: 0, replaced: 1, unchanged: 0 });
});
