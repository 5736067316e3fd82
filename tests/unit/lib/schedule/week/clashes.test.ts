import fc from "fast-check";
import { expect, test } from "vitest";
import { formatSpan, overlaps, toTime } from "@/lib/model/time";
import { clashesOf } from "@/lib/schedule/calendar/find-entry";
import { arrangeLanes } from "@/lib/schedule/timeline/lanes";
import { findClashes, gapsBefore } from "@/lib/schedule/week/clashes";
import { klass } from "@/tests/support/classes";
import { lesson, ownEvent } from "@/tests/support/dated-fixtures";

const lab = lesson("Lab", { start: "15:00", end: "16:50" });

test("a lab clashes with a lecture inside it, and not with an event at its end", () => {
  const others = [
    lesson("Lecture", { start: "16:00", end: "16:50" }),
    ownEvent("Tea", { kind: "daily" }, { start: "16:50" }),
  ];
  expect(clashesOf(lab, [lab, ...others]).map(({ name }) => name)).toEqual(["Lecture"]);
});

test("a one-off event clashes only on its own weekday", () => {
  const on = (date) => ownEvent(date, { kind: "once", date }, { start: "16:00" });
  expect(clashesOf(lab, [on("2026-01-05"), on("2026-01-06")]).map(({ name }) => name)).toEqual([
    "2026-01-05",
  ]);
});

test("groups of one open choice are no clash", () => {
  const groups = ["G1", "G2"].map((room) => klass("Art", "Monday 09:00", { room, undecided: "ART.L0" }));
  expect(findClashes(groups).size).toBe(0);
  expect(findClashes([...groups, klass("Maths", "Monday 09:00")]).size).toBe(3);
});

test("overlapping items never share a lane, and agree on the number of lanes", () => {
  const span = fc
    .tuple(fc.integer({ min: 16, max: 36 }), fc.integer({ min: 1, max: 6 }))
    .map(([start, length]) => ({ start: toTime(start * 30), end: toTime((start + length) * 30) }));
  fc.assert(
    fc.property(fc.array(span), (spans) => {
      const laid = arrangeLanes(spans);
      expect(laid).toHaveLength(spans.length);
      for (const one of laid) {
        const rivals = laid.filter((other) => other !== one && overlaps(one.item, other.item));
        expect(rivals.filter(({ lane, lanes }) => lane === one.lane || lanes !== one.lanes)).toEqual([]);
        expect(one.lanes > 1).toBe(rivals.length > 0);
      }
    }),
  );
});

test("a gap runs from the latest end so far, and a walk between rooms is none", () => {
  const spans = ["09:00-11:50", "10:00-10:50", "12:00-12:50", "14:00-14:50"].map((span) => ({
    start: span.slice(0, 5),
    end: span.slice(6),
  }));
  expect(gapsBefore(spans)).toEqual([0, 0, 0, 70]);
});

test("noon is 12 pm", () => {
  expect(formatSpan({ start: "11:00", end: "12:50" }, 12)).toBe("11:00 am–12:50 pm");
  expect(formatSpan({ start: "12:00", end: "12:50" }, 12)).toBe("12:00–12:50 pm");
});
