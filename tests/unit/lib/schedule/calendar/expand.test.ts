import { expect, test } from "vitest";
import { expand } from "@/lib/schedule/calendar/expand";
import { nowAndNext } from "@/lib/schedule/calendar/now-and-next";
import { datesForYear } from "@/lib/schedule/calendar/term-dates";
import { lesson, ownEvent, TERM } from "@/tests/support/dated-fixtures";

const maths = lesson("Maths");

test("a class says why it is not held", () => {
  const cancelled = expand([maths], TERM, "2025-12-29", "2026-05-11").filter((item) => item.cancelled);
  expect(cancelled.map((item) => [item.date, item.cancelled])).toEqual([
    ["2025-12-29", "Classes begin on 2 Jan"],
    ["2026-01-26", "Republic Day"],
    ["2026-03-02", "Spring break"],
    ["2026-05-11", "Classes ended on 8 May"],
  ]);
});

test("the first and last days are teaching days", () => {
  const held = expand([lesson("Art", { day: "Friday" })], TERM, "2025-12-01", "2026-06-01").filter(
    (item) => !item.cancelled,
  );
  expect([held[0]?.date, held.at(-1)?.date]).toEqual(["2026-01-02", "2026-05-08"]);
});

test("unknown dates cancel nothing", () => {
  expect(expand([maths], null, "2026-01-26", "2026-01-26")).toMatchObject([{ cancelled: null }]);
});

test("my own events go on through a holiday", () => {
  const events = [
    ownEvent("Parade", { kind: "once", date: "2026-01-26" }),
    ownEvent("Run", { kind: "daily" }, { start: "06:00" }),
  ];
  expect(expand(events, TERM, "2026-01-26", "2026-01-26")).toMatchObject([
    { name: "Run", cancelled: null },
    { name: "Parade", cancelled: null },
  ]);
});

test("a monthly event skips the months that lack its day", () => {
  const rent = ownEvent("Rent", { kind: "monthly", date: "2026-01-31" });
  expect(expand([rent], TERM, "2025-12-01", "2026-04-30").map(({ date }) => date)).toEqual([
    "2026-01-31",
    "2026-03-31",
  ]);
});

test("only first-years start on their own day", () => {
  const dates = { ...TERM, firstYearsFirstDay: "2026-01-12" };
  expect([1, 2, null].map((year) => datesForYear(dates, year).firstDay)).toEqual([
    "2026-01-12",
    "2026-01-02",
    "2026-01-02",
  ]);
});

test("both classes of a clash are on now, and the next one is past the holiday", () => {
  const { current, next } = nowAndNext([maths, lesson("Art")], TERM, { date: "2026-01-19", time: "09:00" });
  expect(current.map(({ name }) => name)).toEqual(["Maths", "Art"]);
  expect(next.map(({ date }) => date)).toEqual(["2026-02-02", "2026-02-02"]);
});

test("after the last class of the term, nothing is on or next", () => {
  expect(nowAndNext([maths], TERM, { date: "2026-05-04", time: "09:50" })).toEqual({ current: [], next: [] });
});
