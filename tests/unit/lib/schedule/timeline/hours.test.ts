import { expect, test } from "vitest";
import { drawnSpan, hoursOf, shareOf, shiftSpan } from "@/lib/schedule/timeline/hours";

const span = (start, end) => ({ start, end });

test("the hours are the fewest that hold the data, or a college day where there is none", () => {
  expect(hoursOf([span("10:30", "11:20"), span("15:00", "17:00")])).toEqual({ from: 10, to: 17 });
  expect(hoursOf([span("00:00", "23:59")])).toEqual({ from: 0, to: 24 });
  expect(hoursOf([])).toEqual({ from: 9, to: 17 });
});

test("a very short event is drawn large enough to tap, and never past midnight", () => {
  expect(drawnSpan(span("09:55", "10:00"))).toEqual(span("09:55", "10:15"));
  expect(drawnSpan(span("23:58", "23:59"))).toEqual(span("23:40", "24:00"));
});

test("a time outside the hours rests on their edge", () => {
  expect(["07:00", "11:00", "21:00"].map((time) => shareOf({ from: 9, to: 17 }, time))).toEqual([0, 0.25, 1]);
});

test.each([
  ["snaps to a quarter of an hour", 38, span("09:45", "10:35")],
  ["by a slip keeps the time", -6, span("09:10", "10:00")],
  ["stops at the start of the day", -900, span("00:00", "00:50")],
  ["stops before midnight", 1000, span("23:00", "23:50")],
])("a move %s", (_, minutes, moved) => {
  expect(shiftSpan(span("09:10", "10:00"), minutes)).toEqual(moved);
});
