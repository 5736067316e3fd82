import { expect, test } from "vitest";
import { rangeOf, stepDate, titleOf, VIEWS, wayIntoTerm } from "@/lib/schedule/timeline/agenda";
import { TERM } from "@/tests/support/dated-fixtures";

test("each view names the days that it covers", () => {
  expect(VIEWS.map((view) => titleOf(view, rangeOf(view, "2026-01-01", "Sunday")))).toEqual([
    "Thursday, 1 January 2026",
    "28 Dec 2025 – 3 Jan 2026",
    "January 2026",
    "2026",
  ]);
});

test("a step from the 31st skips no month", () => {
  expect(VIEWS.map((view) => stepDate(view, "2026-01-31", 1))).toEqual([
    "2026-02-01",
    "2026-02-07",
    "2026-02-28",
    "2027-01-31",
  ]);
});

test("the way into the term is its nearest day of teaching, and is offered only from outside", () => {
  const from = (date, dates = TERM) => wayIntoTerm("SAMPLE", dates, rangeOf("week", date, "Monday"));
  expect(from("2025-12-25")).toBe("2026-01-02");
  expect(from("2026-06-17")).toBe("2026-05-08");
  expect(from("2026-06-17", { ...TERM, lastDay: "2026-03-08" })).toBe("2026-02-28");
  expect(from("2025-12-30")).toBeNull();
  expect(from("2026-06-17", null)).toBeNull();
});

test("a term with no calendar goes by its months", () => {
  expect(wayIntoTerm("ODD26", null, rangeOf("week", "2026-12-30", "Monday"))).toBe("2026-11-30");
  expect(wayIntoTerm("ODD26", null, rangeOf("week", "2026-08-04", "Monday"))).toBeNull();
});
