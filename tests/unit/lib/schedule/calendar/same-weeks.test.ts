import { expect, test } from "vitest";
import { sameWeeks } from "@/lib/schedule/calendar/same-weeks";
import { entryOfEvent } from "@/lib/schedule/week/entries";
import { TERM } from "@/tests/support/dated-fixtures";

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

test("the run ends before a notice is announced above the week, and when it has passed", () => {
  const notices = [{ from: "2026-04-16", to: "2026-04-16", kind: "notice", note: "Bring lab files" }];
  const lastDay = (today) => sameWeeks([WEEKLY], { ...TERM, notices }, today).to;
  expect(["2026-04-06", "2026-04-09", "2026-04-14"].map(lastDay)).toEqual([
    "2026-04-08",
    "2026-04-11",
    "2026-04-16",
  ]);
});
