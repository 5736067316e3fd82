import { expect, test } from "vitest";
import { describeMissing, doubtsAbout, myExams } from "@/lib/schedule/calendar/my-exams";
import { lesson } from "@/tests/support/dated-fixtures";

const exam = (code, name, date = "2026-05-11", start = "10:00") => ({ code, name, date, start, end: null });
const SCHEDULE = [
  exam("90B11XX101", "Signals & Noise-2"),
  exam("90B21XX101", "Optics"),
  exam("90B31YY202", "OPTICS"),
];
const found = (entries, exams = SCHEDULE) =>
  myExams(exams, entries).papers.map((item) => `${item.code} by ${item.matchedBy}`);
const optics = lesson("Optics", { fullCode: "90B31YY202" });

test("a full code finds its paper alone, once for lecture and tutorial", () => {
  expect(found([optics, lesson("Optics", { fullCode: "90B31YY202", type: "T" })])).toEqual([
    "90B31YY202 by code",
  ]);
});

test("a bare short code takes none of the papers that end in it, and says so", () => {
  const { papers, missing } = myExams(SCHEDULE, [lesson("XX101")]);
  expect([papers, missing.map((paper) => describeMissing(paper, null))]).toEqual([
    [],
    [expect.stringMatching(/^No paper found for XX101 in the exams from 11 May/)],
  ]);
});

test("a name finds a paper under a neighbouring number, but not under another programme's code", () => {
  expect(found([lesson("SIGNALS AND NOISE-II", { fullCode: "90B11XX110" })])).toEqual(["90B11XX101 by name"]);
  expect(found([lesson("Optics", { fullCode: "90B11XX109" })])).toEqual([]);
  expect(found([lesson("Signals and Noise-1", { fullCode: "90B11XX110" })])).toEqual([]);
});

test("a name that two papers have finds neither", () => {
  expect(found([lesson("Optics", { code: "" })])).toEqual([]);
});

test("a date sheet may give short codes, or names alone", () => {
  expect(found([optics], [exam("YY202", "Optics"), exam("YY202", "Banking")])).toEqual([
    "YY202 by short code",
  ]);
  expect(found([optics], [exam("", "optics")])).toEqual([" by name"]);
});

test("a lab takes no paper by name, and misses none", () => {
  expect(myExams(SCHEDULE, [lesson("Optics", { type: "P" })])).toEqual({ papers: [], missing: [] });
});

test("a subject has one paper in each test, and a second sitting is named beside the first", () => {
  const dates = ["2026-02-10", "2026-05-12", "2026-05-11"];
  const { papers } = myExams(
    dates.map((date) => exam("90B31YY202", "Optics", date)),
    [optics],
  );
  expect(papers.map((paper) => [paper.date, ...doubtsAbout(paper)])).toEqual([
    ["2026-02-10"],
    ["2026-05-11", expect.stringMatching(/^Also listed on 12 May/)],
  ]);
});

test("a test that lacks the paper is named, though another has it", () => {
  const { missing } = myExams([exam("90B11ZZ101", "Other", "2026-02-10"), ...SCHEDULE], [optics]);
  expect(missing).toMatchObject([{ name: "Optics", test: "2026-02-10" }]);
});

test("my own entry is mine, supplies a paper that is missing, and makes no test of its own", () => {
  const typed = { ...exam("90B31YY202", "Optics", "2026-05-13"), typed: true };
  const quiz = { ...exam("", "Quiz", "2026-01-20"), typed: true };
  expect(myExams([SCHEDULE[0], typed, quiz], [optics])).toMatchObject({ papers: [quiz, typed], missing: [] });
});
