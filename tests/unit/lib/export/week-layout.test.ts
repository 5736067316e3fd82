import { expect, test } from "vitest";
import { layOutWeek, singleDates } from "@/lib/export/week-layout";
import { lesson, ownEvent } from "@/tests/support/dated-fixtures";

test("a lab and the lecture inside it get a lane each and a flag; an event at its end does not clash", () => {
  const { columns, rows } = layOutWeek(
    [
      lesson("Early"),
      lesson("Lab", { start: "15:00", end: "16:50" }),
      lesson("Lecture", { start: "16:00", end: "16:50" }),
      ownEvent("Tea", { kind: "weekly", days: ["Monday"] }, { start: "16:50", end: "17:00" }),
    ],
    12,
  );
  expect(columns.map(({ label, free }) => (free ? "free" : label))).toEqual(["9 am", "free", "3 pm", "4 pm"]);
  expect(rows[0]?.blocks).toMatchObject([
    { name: "Early", column: 0, columns: 1, lane: 0, lanes: 3, flags: [] },
    { name: "Lab", column: 2, columns: 2, lane: 0, lanes: 1, flags: ["Clash"] },
    { name: "Lecture", column: 3, lane: 1, flags: ["Clash"] },
    { name: "Tea", column: 3, lane: 2, flags: [], time: "4:50–5:00 pm" },
  ]);
});

test("a weekend day has a row only when something is on it, and dated events are listed apart", () => {
  const layout = layOutWeek(
    [lesson("Late", { day: "Sunday" }), ownEvent("Trip", { kind: "once", date: "2026-01-24" })],
    24,
  );
  expect(layout.rows.map(({ day }) => day.slice(0, 2)).join()).toBe("Mo,Tu,We,Th,Fr,Su");
  expect(layout.dated).toMatchObject([{ name: "Trip", when: "24 Jan 2026", time: "18:00–19:00" }]);
});

test("a picture made in February has no event of January", () => {
  const events = ["2026-01-24", "2026-02-10"].map((date) => ownEvent(date, { kind: "once", date }));
  expect(layOutWeek(events, 24, singleDates(events, null, "2026-02-10")).dated).toMatchObject([
    { name: "2026-02-10" },
  ]);
});
