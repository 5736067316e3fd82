import fc from "fast-check";
import { expect, test } from "vitest";
import { compareWeeks } from "@/lib/friends/compare";
import { DAYS, lengthOf, toMinutes, toTime } from "@/lib/model/time";
import { entryOfClass, entryOfEvent, usualWeek } from "@/lib/schedule/week/entries";
import { isBusy, slotOn } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const person = (entries, place = "EVEN26/62") => ({ place, week: usualWeek(entries) });
const lecture = (subject, slot, fields = {}) => entryOfClass(klass(subject, slot, { room: "G1", ...fields }));
const event = ({ day, start, end }) =>
  entryOfEvent({ id: "e", name: "Gym", start, end, repeat: { kind: "weekly", days: [day] } });
const sharedOf = (...people) =>
  compareWeeks(people).shared.map(({ entry, people: there }) => [entry.name, there.length]);

test("a class is shared when it is the same subject, time and room, even from two cells", () => {
  const mine = [lecture("Maths", "Monday 09:00"), lecture("Physics", "Monday 10:00")];
  const theirs = [
    lecture("Maths", "Monday 09:00", { id: "other", room: "G 1" }),
    lecture("Physics", "Monday 10:00", { room: "G2" }),
  ];
  expect(sharedOf(person(mine), person(theirs), person([]))).toEqual([["Maths", 2]]);
});

test("another campus's class, a class that I moved and a like event are not shared", () => {
  const maths = lecture("Maths", "Monday 09:00");
  const gym = event({ day: "Monday", start: "17:00", end: "18:00" });
  expect(sharedOf(person([maths]), person([maths], "EVEN26/128"))).toEqual([]);
  expect(sharedOf(person([maths, gym]), person([{ ...maths, start: "15:00", end: "15:50" }, gym]))).toEqual(
    [],
  );
});

test("the walk between two classes is not free time, and an event at dawn does not stretch the day", () => {
  const { free } = compareWeeks([
    person([lecture("Maths", "Monday 09:00"), event({ day: "Monday", start: "05:00", end: "06:00" })]),
    person([lecture("Physics", "Monday 10:00"), lecture("Art", "Monday 12:00")]),
  ]);
  expect(free.filter(({ day }) => day === "Monday").map(({ start, end }) => `${start}-${end}`)).toEqual([
    "12:50-17:00",
    "10:50-12:00",
  ]);
});

test("common free time agrees with a check of every minute, longest first", () => {
  const weeks = fc.array(fc.array(fc.tuple(slotOn(), fc.boolean()), { maxLength: 8 }), {
    minLength: 2,
    maxLength: 8,
  });
  fc.assert(
    fc.property(weeks, (people) => {
      const busy = people.flat().map(([slot]) => slot);
      const classes = people.flat().flatMap(([slot, isEvent]) => (isEvent ? [] : [slot]));
      const from = Math.min(540, ...classes.map(({ start }) => toMinutes(start)));
      const to = Math.max(1020, ...classes.map(({ end }) => toMinutes(end)));
      const expected = [];
      for (const day of DAYS.filter((day) => day !== "Sunday" || classes.some((slot) => slot.day === day))) {
        let since = from;
        for (let minute = from; minute <= to; minute++) {
          if (minute < to && !isBusy(busy, day, minute)) continue;
          if (minute - since >= 20) expected.push({ day, start: toTime(since), end: toTime(minute) });
          since = minute + 1;
        }
      }
      const entriesOf = (week) =>
        week.map(([slot, isEvent]) => (isEvent ? event(slot) : lecture("X", "Monday 09:00", slot)));
      expect(compareWeeks(people.map((week) => person(entriesOf(week)))).free).toEqual(
        expected.sort((a, b) => lengthOf(b) - lengthOf(a)),
      );
    }),
  );
});
