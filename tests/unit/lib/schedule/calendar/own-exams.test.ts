import { expect, test } from "vitest";
import { migrate } from "@/lib/common/versions";
import { withExamsFile, withTypedExam } from "@/lib/schedule/calendar/change-exams";
import { doubtsAbout, myExams } from "@/lib/schedule/calendar/my-exams";
import { examsWithChanges, plainPaper } from "@/lib/schedule/calendar/own-exams";
import { DATES } from "@/lib/student/storage/versions";
import { lesson } from "@/tests/support/dated-fixtures";

const CODES = { Optics: "90B11XX101", Logic: "90B11XX102" };
const paper = (name, day, more = {}) => ({
  code: CODES[name] ?? "",
  name,
  date: `2026-${day}`,
  start: "10:00",
  end: null,
  ...more,
});
const WEEK = Object.entries(CODES).map(([name, fullCode]) =>
  lesson(name, { code: fullCode.slice(-5), fullCode }),
);
const FINALS = [paper("Optics", "05-11"), paper("Logic", "05-13")];

const shown = (published, own) => examsWithChanges(published, own, null);
const mine = (published, own) =>
  myExams(shown(published, own), WEEK).papers.map((exam) =>
    [exam.name, exam.date.slice(5), exam.start, exam.end, exam.room, ...doubtsAbout(exam)]
      .filter(Boolean)
      .join(" "),
  );
/** Opens the form on the first paper of that name. No change removes it. */
function correct(published, own, name, change) {
  const exam = shown(published, own).find((each) => each.name === name);
  return withTypedExam(own, exam, change ? { ...plainPaper(exam), room: exam.room, ...change } : null);
}

test("after I correct one exam's end, a moved paper and T2 arrive, and my correction stays", () => {
  const own = correct(FINALS, [], "Optics", { end: "12:00" });
  const later = [paper("Optics", "03-25"), FINALS[0], paper("Logic", "05-15")];
  expect(mine(later, own)).toEqual(["Optics 03-25 10:00", "Optics 05-11 10:00 12:00", "Logic 05-15 10:00"]);
});

test("the paper that I corrected moves too, with my room, and with my end while its start is the same", () => {
  const own = correct(FINALS, [], "Optics", { end: "12:00", room: "G4" });
  expect(mine([paper("Optics", "05-12")], own)).toEqual(["Optics 05-12 10:00 12:00 G4"]);
  expect(mine([paper("Optics", "05-12", { start: "14:30" })], own)).toEqual(["Optics 05-12 14:30 G4"]);
});

test("an end that is published later arrives on a paper that I gave only a room", () => {
  const own = correct(FINALS, [], "Optics", { room: "G4" });
  expect(mine([paper("Optics", "05-11", { end: "12:00" })], own)).toEqual(["Optics 05-11 10:00 12:00 G4"]);
});

test("my own date holds until the date sheet gives another, and then I am told, until I save it", () => {
  const own = correct(FINALS, [], "Optics", { date: "2026-05-12" });
  expect(mine([FINALS[0]], own)).toEqual(["Optics 05-12 10:00"]);
  expect(mine([paper("Optics", "05-12")], own)).toEqual(["Optics 05-12 10:00"]);
  const moved = [paper("Optics", "05-14")];
  expect(mine(moved, own)).toEqual([
    "Optics 05-14 10:00 The date sheet now gives this time; you had 12 May 2026 at 10:00",
  ]);
  expect(mine(moved, correct(moved, own, "Optics", {}))).toEqual(["Optics 05-14 10:00"]);
});

test("a paper that I removed stays away, corrected first or not, until it is moved", () => {
  const own = correct(FINALS, correct(FINALS, [], "Optics", { date: "2026-05-12" }), "Optics", null);
  expect(mine(FINALS, own)).toEqual(["Logic 05-13 10:00"]);
  expect(mine([paper("Optics", "05-14")], own)).toEqual(["Optics 05-14 10:00"]);
});

test("a quiz that I add in a subject hides none of its papers", () => {
  const own = withTypedExam([], null, paper("Optics", "05-06"));
  expect(mine([FINALS[0]], own)).toEqual([
    "Optics 05-06 10:00",
    "Optics 05-11 10:00 You also typed one for 6 May 2026 at 10:00: remove that if it is this paper",
  ]);
});

test("quizzes between two tests do not make one test of them", () => {
  const own = ["02-27", "03-12"].reduce((all, day) => withTypedExam(all, null, paper("Quiz", day)), []);
  expect(mine([paper("Optics", "02-17"), paper("Optics", "03-24")], own)).toHaveLength(4);
});

test("a paper that I typed before it was published is shown once", () => {
  const own = withTypedExam([], null, paper("Optics", "05-11", { room: "G4" }));
  expect(mine([FINALS[0]], own)).toEqual(["Optics 05-11 10:00 G4"]);
});

test("an exam that I typed outlives a file that spans its date", () => {
  const own = withExamsFile(withTypedExam([], null, paper("Viva", "05-12")), FINALS, [], null);
  expect(mine([], own)).toEqual(["Optics 05-11 10:00", "Viva 05-12 10:00", "Logic 05-13 10:00"]);
});

test("my file moves a published paper with my room, keeps no copy of the others, and yields to a later date sheet", () => {
  const withRoom = correct(FINALS, [], "Optics", { room: "G4" });
  const own = withExamsFile(withRoom, [paper("Optics", "05-12"), FINALS[1]], FINALS, null);
  expect(mine(FINALS, own)).toEqual(["Optics 05-12 10:00 G4", "Logic 05-13 10:00"]);
  expect(mine([paper("Optics", "05-14"), paper("Logic", "05-15")], own)).toEqual([
    "Optics 05-14 10:00 G4",
    "Logic 05-15 10:00",
  ]);
});

test("version 1's copy of the date sheet keeps its correction, and hides neither a moved paper nor T2", () => {
  const exams = [paper("Optics", "05-11", { end: "12:00", typed: true }), FINALS[1]];
  const [own] = migrate(DATES.migrations, 1, [{ id: "EVEN26", dates: null, exams }]);
  expect(mine([], own.exams)).toEqual(["Optics 05-11 10:00 12:00", "Logic 05-13 10:00"]);
  expect(mine([paper("Optics", "03-25"), FINALS[0], paper("Logic", "05-15")], own.exams)).toEqual([
    "Optics 03-25 10:00",
    "Optics 05-11 10:00 12:00",
    "Logic 05-15 10:00 The date sheet now gives this time; you had 13 May 2026 at 10:00",
  ]);
});

test("an exam that I typed without an end gets the end of the same paper, once that is published", () => {
  const paper = { code: "99B11MA211", name: "Maths", date: "2026-05-11", start: "10:00", end: "12:00" };
  expect(examsWithChanges([paper], [{ ...paper, end: null, typed: true }], null)).toMatchObject([
    { end: "12:00" },
  ]);
});
