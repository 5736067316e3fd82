import { expect, test } from "vitest";
import { EMPTY_LINK } from "@/lib/model/link";
import { awaitedTerm, comingUp, phaseOf } from "@/lib/schedule/calendar/term-phase";
import { chooseSheetField } from "@/lib/schedule/week/choose-sheet";
import { TERM } from "@/tests/support/dated-fixtures";

const exams = (name, from, to) => ({ name, kind: "exams", from, to });
const DATES = {
  ...TERM,
  closures: [
    ...TERM.closures,
    exams("T1 exams", "2026-02-09", "2026-02-14"),
    exams("Finals", "2026-05-11", "2026-05-23"),
    exams("Re-sits", "2026-07-06", "2026-07-11"),
  ],
};

test("a term with no calendar is on only in the months in which its half-year teaches", () => {
  const days = ["2026-06-30", "2026-07-01", "2026-11-30", "2026-12-01"];
  expect(days.map((day) => phaseOf("ODD26", null, [], day))).toEqual(["not begun", "on", "on", "over"]);
  expect(phaseOf("ODD26", null, [{ date: "2026-12-09" }], "2026-12-01")).toBe("on");
  expect(phaseOf("SUMMER", null, [], "2026-12-01")).toBe("on");
});

test("a term with a calendar is over after its finals, whatever re-sits follow", () => {
  expect(["2026-05-23", "2026-05-24"].map((day) => phaseOf("EVEN26", DATES, [], day))).toEqual([
    "on",
    "over",
  ]);
});

test.each([
  ["EVEN26", "2026-05-24", "ODD26"],
  ["ODD26", "2026-12-30", "EVEN27"],
  ["EVEN26", "2026-12-30", "EVEN27"],
])("after %s, on %s, %s is awaited", (term, today, awaited) => {
  expect(awaitedTerm(term, today)).toBe(awaited);
});

test.each([
  ["2026-01-10", ""],
  ["2026-01-25", "Republic Day tomorrow · T1 exams in 15 days"],
  ["2026-02-10", ""],
  ["2026-02-26", "Spring break in 3 days"],
])("what is coming on %s", (today, line) => {
  expect(comingUp(DATES, today)).toBe(line);
});

test("the form picks the term that is being taught, and between terms the newest", () => {
  const refs = ["ODD26", "EVEN26"].map((id) => ({
    term: { id, sample: false },
    sheet: { campus: "62", year: 2, sheet: "A", batches: ["B3"] },
  }));
  const termOn = (today) => chooseSheetField(refs, { ...EMPTY_LINK, campus: "62" }, "year", "2", today).term;
  expect(["2026-01-20", "2026-06-20", "2026-08-20"].map(termOn)).toEqual(["EVEN26", "ODD26", "ODD26"]);
});
