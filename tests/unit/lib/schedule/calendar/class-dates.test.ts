import { describe, expect, test } from "vitest";
import { lessonsOf } from "@/lib/attendance/lessons";
import { subjectsOf } from "@/lib/attendance/subjects";
import { calendarEvents } from "@/lib/export/calendar-events";
import { eventBody } from "@/lib/export/google/event-body";
import { toIcs } from "@/lib/export/ics";
import { laterClasses, layOutWeek, weekFrom } from "@/lib/export/week-layout";
import { NO_ATTENDANCE } from "@/lib/model/attendance";
import { countEdits, NO_EDITS } from "@/lib/model/edits";
import { FIELDS_IN_LINKS } from "@/lib/model/entry";
import { expand } from "@/lib/schedule/calendar/expand";
import { findDated } from "@/lib/schedule/calendar/find-entry";
import { nowAndNext } from "@/lib/schedule/calendar/now-and-next";
import { withNotices } from "@/lib/schedule/calendar/term-dates";
import { alteration, saveDateChange } from "@/lib/schedule/edits/change-date";
import { changeClass, sayWeekIs } from "@/lib/schedule/edits/make-edits";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { findClashes } from "@/lib/schedule/week/clashes";
import { editsForLink, packFragment, unpackFragment } from "@/lib/student/share/fragment";
import { klass } from "@/tests/support/classes";
import { TERM } from "@/tests/support/dated-fixtures";
import { expandGoogle, expandIcs } from "@/tests/support/expand-ics";

const DATES = { ...TERM, lastDay: "2026-02-20" };
const termOf = (classes, edits = NO_EDITS) => entriesOfTerm([{ date: null, classes }], edits);
const held = (entries, dates = DATES) =>
  expand(entries, dates, dates.firstDay, dates.lastDay)
    .filter(({ cancelled }) => !cancelled)
    .map(({ date, name }) => `${date.slice(5)} ${name}`);
const eventsOf = (entries) =>
  calendarEvents({ entries, dates: DATES, exams: { papers: [], missing: [] }, scope: "B1" });
const exported = (entries) =>
  expandIcs(toIcs(eventsOf(entries), { name: "B1" })).map((line) => line.replace(/^.{5}(.{5})\S+ \S+/, "$1"));

function attendanceOf(entries) {
  const now = { date: "2026-02-01", time: "12:00" };
  const lessons = lessonsOf({ entries, dates: DATES, dated: [] }, { id: "T", classes: [], figures: [] }, now);
  return subjectsOf(lessons, [], NO_ATTENDANCE.rules, now).map(
    ({ name, unmarked, remaining, weeksInDoubt }) => [name, unmarked.length, remaining.length, weeksInDoubt],
  );
}

describe("a class with a first or a last date", () => {
  const art = klass("Art", "Monday 09:00", { lastDate: "2026-01-19" });
  const law = klass("Law", "Monday 09:00", { firstDate: "2026-02-09" });
  const entries = termOf([art, law]);
  const DAYS = ["01-05 Art", "01-12 Art", "01-19 Art", "02-09 Law", "02-16 Law"];

  test("is held on those days and between them, in the app and in calendars", () => {
    expect(held(entries)).toEqual(DAYS);
    expect(exported(entries)).toEqual(DAYS.map((day) => `${day} (Lecture)`));
    const inGoogle = expandGoogle(eventsOf(entries).map((event) => eventBody(event, null)));
    expect(inGoogle.map((line) => line.slice(5, 10))).toEqual(DAYS.map((day) => day.slice(0, 5)));
  });

  test("is next, and counts for attendance, only then", () => {
    const { next } = nowAndNext(entries, DATES, { date: "2026-01-20", time: "08:00" });
    expect(next).toMatchObject([{ name: "Law", date: "2026-02-09" }]);
    expect(attendanceOf(entries)).toEqual([
      ["Art", 3, 0, false],
      ["Law", 0, 2, false],
    ]);
  });

  test("clashes only where the two share one of their weekdays", () => {
    const clashes = (lastDate, firstDate) =>
      findClashes([
        { ...art, lastDate },
        { ...law, firstDate },
      ]).size;
    expect(clashes("2026-01-31", "2026-02-02")).toBe(0);
    expect(clashes("2026-01-31", "2026-01-27")).toBe(0);
    expect(clashes("2026-02-02", "2026-02-02")).toBe(2);
    expect(clashes("2026-01-31", undefined)).toBe(2);
    expect(clashes(undefined, "2026-02-02")).toBe(2);
  });

  test("keeps its dates through a day swap and a weekly edit", () => {
    const swap = (from) => ({ from, to: from, kind: "follows", follows: "Monday", note: "" });
    const swapped = withNotices(DATES, [swap("2026-01-17"), swap("2026-01-24")]);
    expect(held(termOf([art]), swapped)).toEqual(["01-05 Art", "01-12 Art", "01-17 Art", "01-19 Art"]);
    const edits = changeClass(NO_EDITS, [law], law, { fields: { day: "Friday" } });
    expect(held(termOf([law], edits))).toEqual(["02-13 Law", "02-20 Law"]);
  });

  test("can be moved, for one date, to a day beyond them", () => {
    const [last] = expand(entries, DATES, "2026-01-19", "2026-01-19");
    const change = alteration(last, entries[0], [art], { ...last, date: "2026-01-23" });
    expect(held(termOf([art], saveDateChange(NO_EDITS, change))).at(-1)).toBe("01-23 Art");
  });

  test("opens from a link on any day, at the nearest of its dates", () => {
    expect(findDated(entries, DATES, art.id, "2026-02-15").date).toBe("2026-01-19");
    expect(findDated(entries, DATES, law.id, "2026-01-05").date).toBe("2026-02-09");
  });

  test("is in the picture of its own weeks, and below that of an earlier one", () => {
    const picture = (from) => {
      const { rows, dated } = layOutWeek(weekFrom(entries, from), 24, laterClasses(entries, from));
      return [rows[0].blocks, dated].map((cards) =>
        cards.map(({ name, flags }) => [name, ...flags].join(": ")),
      );
    };
    expect(picture("2026-01-12")).toEqual([["Art: Until 19 Jan"], ["Law: From 9 Feb"]]);
    expect(picture("2026-02-09")).toEqual([["Law"], []]);
  });
});

describe("classes of odd and of even weeks", () => {
  const week = [
    klass("Art", "Tuesday 09:00", { weeks: "odd" }),
    klass("Law", "Tuesday 09:00", { weeks: "even" }),
  ];
  const said = sayWeekIs(NO_EDITS, "even", "2026-01-18");

  test("do not clash with each other, but do with a weekly one", () => {
    expect(findClashes(week).size).toBe(0);
    expect(findClashes(expand(termOf(week), DATES, "2026-01-13", "2026-01-13")).size).toBe(0);
    expect(findClashes([...week, klass("Maths", "Tuesday 09:00")]).size).toBe(3);
  });

  test("show every week, marked and never missed, until the student says which is odd", () => {
    expect(exported(termOf(week)).slice(0, 3)).toEqual([
      "01-06 Art (Lecture) · Only odd weeks",
      "01-06 Law (Lecture) · Only even weeks",
      "01-13 Art (Lecture) · Only odd weeks",
    ]);
    expect(attendanceOf(termOf(week))[0]).toEqual(["Art", 0, 0, true]);
  });

  test("then take turns, before that week and after it", () => {
    const days = ["01-06 Art", "01-13 Law", "01-20 Art", "01-27 Law", "02-03 Art", "02-10 Law", "02-17 Art"];
    expect(held(termOf(week, said))).toEqual(days);
    expect(exported(termOf(week, said))).toEqual(days.map((day) => `${day} (Lecture)`));
    expect(attendanceOf(termOf(week, said))[0]).toEqual(["Art", 2, 2, false]);
  });

  test("are both in a picture, which is kept for more than a week", () => {
    const { blocks } = layOutWeek(weekFrom(termOf(week, said), "2026-01-12"), 24).rows[1];
    expect(blocks.map(({ flags }) => flags)).toEqual([["Only odd weeks"], ["Only even weeks"]]);
  });

  test("the answer is an edit, and travels in a link with the others", async () => {
    const fragment = await packFragment({ edits: editsForLink(said, FIELDS_IN_LINKS.schedule), base: null });
    const { edits } = await unpackFragment(fragment);
    expect([edits.oddWeek, countEdits(edits)]).toEqual(["2026-01-19", 1]);
  });
});
