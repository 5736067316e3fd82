import { expect, test } from "vitest";
import { sameWeeks } from "@/lib/calendar/same-weeks";
import { entryOfEvent } from "@/lib/week/entries";

const event = (repeat) =>
  entryOfEvent({
    id: repeat.kind,
    name: "Chess",
    start: "17:00",
    end: "18:00",
    room: null,
    color: "lime",
    note: "",
    repeat,
  });
const WEEKLY = event({ kind: "weekly", days: ["Monday"] });

test("a usual week looks the same for four weeks, up to a Saturday", () => {
  expect(sameWeeks([WEEKLY], null, "2026-01-07")).toEqual({ from: "2026-01-05", to: "2026-01-31" });
});

test("a one-off event ends the run, whether it is in this week or a later one", () => {
  const entries = [WEEKLY, event({ kind: "once", date: "2026-01-20" })];
  expect(sameWeeks(entries, null, "2026-01-07").to).toBe("2026-01-17");
  expect(sameWeeks(entries, null, "2026-01-19").to).toBe("2026-01-24");
});
