import { expect, test } from "vitest";
import { wallpaperGroups } from "@/lib/export/wallpaper-groups";
import { layOutWeek } from "@/lib/export/week-layout";
import { NO_EDITS } from "@/lib/model/edits";
import { onDate } from "@/lib/schedule/calendar/expand";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { alteration, cancellation } from "@/lib/schedule/edits/change-date";
import { klass } from "@/tests/support/classes";
import { lesson, ownEvent } from "../../../support/dated-fixtures";

const groupsOf = (...entries) => wallpaperGroups(layOutWeek(entries, 24));
const weekly = (...days) => ({ kind: "weekly", days });

test("an event of several days is written once, with the day on which it clashes", () => {
  const groups = groupsOf(
    lesson("Optics"),
    ownEvent("Chess", weekly("Monday")),
    ownEvent("Gym", { kind: "daily" }, { start: "09:00", end: "09:30" }),
    ownEvent("Choir", weekly("Tuesday", "Thursday")),
    ownEvent("Bus", weekly("Wednesday", "Thursday", "Friday"), { start: "20:00", end: "21:00" }),
  );
  expect(
    groups.map(({ title, cards }) => [
      title,
      ...cards.map(({ name, when }) => [name, when].join(" ").trim()),
    ]),
  ).toEqual([
    ["Monday", "Optics", "Chess"],
    ["Also", "Gym Daily", "Choir Tue, Thu", "Bus Wed–Fri"],
  ]);
  expect(groups[1].cards[0].flags).toEqual(["Clash on Mon"]);
});

test("dated events past the first four are counted", () => {
  const events = [6, 5, 4, 3, 2, 1].map((day) =>
    ownEvent(`Day ${day}`, { kind: "once", date: `2026-03-0${day}` }),
  );
  const [{ cards, more }] = groupsOf(...events);
  expect([cards.map(({ name }) => name), more]).toEqual([["Day 1", "Day 2", "Day 3", "Day 4"], 2]);
});

test("a class that is cancelled or moved for one date is marked as on screen, in order of time", () => {
  const week = [klass("Maths", "Monday 09:00")];
  const [usual] = applyEdits(week, NO_EDITS).entries;
  const moved = alteration(onDate(usual, "2026-02-23"), usual, week, { ...usual, date: "2026-02-27" });
  const edits = { ...NO_EDITS, dated: [cancellation(onDate(usual, "2026-03-02"), week), moved] };
  const { cards } = groupsOf(...applyEdits(week, edits).entries).at(-1);
  expect(cards.map(({ when, flags, isOff }) => [when, ...flags, isOff])).toEqual([
    ["23 Feb 2026", "Moved to Fri 27 Feb", true],
    ["27 Feb 2026", "Moved from Mon 23 Feb", false],
    ["2 Mar 2026", "Cancelled", true],
  ]);
});
