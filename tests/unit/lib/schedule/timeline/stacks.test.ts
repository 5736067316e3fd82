import { expect, test } from "vitest";
import { isOffItsRow, rowsOf, stacksOf } from "@/lib/schedule/timeline/stacks";

const span = (text) => ({ start: text.slice(0, 5), end: text.slice(6) });

test.each([
  ["09:00-10:50", 9, 11],
  ["13:30-14:20", 13, 14],
  ["12:50-13:30", 13, 14],
  ["06:40-06:45", 6, 7],
  ["23:45-23:59", 23, 24],
])("%s takes the rows from %i to %i", (text, from, to) => {
  expect(rowsOf(span(text))).toEqual({ from, to });
});

test("classes that share an hour are stacked, and say their time where their place would not", () => {
  const day = ["09:00-10:50", "10:00-10:50", "11:00-11:50", "11:00-11:50", "13:30-14:20", "15:00-16:50"];
  const stacks = stacksOf(day.map(span));
  expect(
    stacks.map((stack) => [stack.from, stack.to, ...stack.items.map((item) => isOffItsRow(item, stack))]),
  ).toEqual([
    [9, 11, true, true],
    [11, 12, false, false],
    [13, 14, true],
    [15, 17, false],
  ]);
});
