import { expect, test } from "vitest";
import { replay } from "@/lib/common/replay-list";
import { NO_EDITS } from "@/lib/model/edits";
import { FIELDS_IN_LINKS } from "@/lib/model/entry";
import { expand } from "@/lib/schedule/calendar/expand";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import {
  changeClass,
  discardEdit,
  editsHoldFrom,
  moveEntry,
  nameSubject,
  recoverEdit,
  removeEvent,
  saveEvent,
} from "@/lib/schedule/edits/make-edits";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { usualWeek } from "@/lib/schedule/week/entries";
import { editsForLink } from "@/lib/student/share/fragment";
import { klass } from "@/tests/support/classes";
import { TERM } from "@/tests/support/dated-fixtures";

const [monday, wednesday] = [klass("Maths", "Monday 09:00"), klass("Maths", "Wednesday 09:00")];
const week = [monday, wednesday];
const shown = (classes, edits) =>
  usualWeek(applyEdits(classes, edits).entries).map(({ day, start, room, note }) =>
    `${day} ${start} ${room} ${note}`.trim(),
  );

test("a class deleted as the very first edit goes, and restoring it leaves no edit", () => {
  const edits = changeClass(NO_EDITS, week, monday, { deleted: true });
  expect(shown(week, edits)).toEqual(["Wednesday 09:00 G1"]);
  expect(changeClass(edits, week, monday, { deleted: false })).toEqual(NO_EDITS);
});

test("a note stays on Wednesday, with the new room, when a revision adds a Monday", () => {
  const edits = changeClass(NO_EDITS, [wednesday], wednesday, { fields: { note: "Quiz", room: "G1" } });
  expect(shown([monday, { ...wednesday, room: "G9" }], edits)).toEqual([
    "Monday 09:00 G1",
    "Wednesday 09:00 G9 Quiz",
  ]);
});

test("an edit follows its class to another day", () => {
  const edits = changeClass(NO_EDITS, week, wednesday, { fields: { note: "Quiz" } });
  expect(shown([monday, klass("Maths", "Friday 14:00")], edits)).toEqual([
    "Monday 09:00 G1",
    "Friday 14:00 G1 Quiz",
  ]);
});

test("an edit whose class has gone does not land on its sibling, and can be recovered", () => {
  const edits = changeClass(NO_EDITS, week, wednesday, { fields: { note: "Quiz" } });
  expect(shown([monday], edits)).toEqual(["Monday 09:00 G1"]);
  const recovered = recoverEdit(edits, applyEdits([monday], edits).orphans[0]);
  expect(shown([monday], recovered)).toEqual(["Monday 09:00 G1", "Wednesday 09:00 G1 Quiz"]);
});

test("a revision cannot put a class's start after the end that the student gave it", () => {
  const edits = changeClass(NO_EDITS, week, monday, { fields: { end: "10:30" } });
  expect(applyEdits([klass("Maths", "Monday 15:00")], edits).entries).toMatchObject([
    { start: "09:00", end: "10:30" },
  ]);
});

test("a subject is named once, for all its classes", () => {
  const bare = [klass("XX101", "Monday 09:00"), klass("XX101", "Friday 09:00")];
  expect(applyEdits(bare, nameSubject(NO_EDITS, "XX101", "Pottery")).entries.map(({ name }) => name)).toEqual(
    ["Pottery", "Pottery"],
  );
});

test("the student's name replaces one that the reader doubts, but not a sure one", () => {
  const named = (subject) =>
    applyEdits([klass(subject, "Monday 09:00", { code: "XX101" })], nameSubject(NO_EDITS, "XX101", "Pottery"))
      .entries[0].name;
  expect([named("Knots or Kites (?)"), named("Knots")]).toEqual(["Pottery", "Knots"]);
});

test("moving one day of an event leaves its other days, and never crosses midnight", () => {
  const gym = {
    id: "gym",
    name: "Gym",
    start: "18:00",
    end: "19:00",
    repeat: { kind: "weekly", days: ["Monday", "Friday"] },
  };
  const moved = moveEntry(
    saveEvent(NO_EDITS, gym),
    [],
    { ...gym, key: "gym", day: "Monday" },
    { day: "Tuesday", start: "23:30" },
  );
  expect(moved.events).toMatchObject([
    { start: "22:59", end: "23:59", repeat: { days: ["Tuesday", "Friday"] } },
  ]);
});

test("undoing an edit spares one made since in another tab", () => {
  const mine = changeClass(NO_EDITS, week, monday, { deleted: true });
  const both = changeClass(mine, week, wednesday, { fields: { note: "Quiz" } });
  expect(shown(week, replay(both, mine, NO_EDITS))).toEqual(["Monday 09:00 G1", "Wednesday 09:00 G1 Quiz"]);
});

const onDates = (edits, classes = [monday]) =>
  expand(entriesOfTerm([{ date: null, classes }], edits), null, "2026-02-09", "2026-03-01").map(
    ({ date, name, room, note }) => [date.slice(5), name, room, note].filter(Boolean).join(" "),
  );
const edited = (...steps) =>
  steps.reduce((edits, [change, from]) => changeClass(edits, week, monday, change, from), NO_EDITS);
const IN_G9 = [{ fields: { room: "G9" } }, "2026-02-16"];

test.each([
  [
    "a move",
    [[{ fields: { day: "Friday" } }, "2026-02-23"]],
    ["02-09 Maths G1", "02-16 Maths G1", "02-27 Maths G1"],
  ],
  ["a delete", [[{ deleted: true }, "2026-02-17"]], ["02-09 Maths G1", "02-16 Maths G1"]],
  [
    "a second edit",
    [IN_G9, [{ fields: { note: "Quiz" } }, "2026-02-23"]],
    ["02-09 Maths G1", "02-16 Maths G9", "02-23 Maths G9 Quiz"],
  ],
  [
    "a restore",
    [IN_G9, [{ reset: true }, "2026-02-23"]],
    ["02-09 Maths G1", "02-16 Maths G9", "02-23 Maths G1"],
  ],
  [
    "a correction of one field",
    [IN_G9, [{ fields: { note: "Quiz" } }]],
    ["02-09 Maths G1 Quiz", "02-16 Maths G9 Quiz", "02-23 Maths G9 Quiz"],
  ],
  [
    "a correction of the same field",
    [IN_G9, [{ fields: { room: "G5" } }]],
    ["02-09 Maths G5", "02-16 Maths G5", "02-23 Maths G5"],
  ],
])("%s holds from its date, or for the whole term", (_name, steps, expected) => {
  expect(onDates(edited(...steps))).toEqual(expected);
});

test("an edit that is taken back on its own day leaves nothing, and one that is discarded keeps its past", () => {
  expect(edited(IN_G9, [{ fields: { room: "G1" } }, "2026-02-16"])).toEqual(NO_EDITS);
  const edits = edited(IN_G9);
  const discarded = discardEdit(edits, edits.classes[0].id, "2026-02-23");
  expect([applyEdits([], discarded).orphans, onDates(discarded)[1]]).toEqual([[], "02-16 Maths G9"]);
});

test("outside the teaching days an edit holds for the whole term", () => {
  const days = ["2026-01-01", "2026-02-23", "2026-12-30"];
  expect(days.map((day) => editsHoldFrom(TERM, day))).toEqual([undefined, "2026-02-23", undefined]);
});

test("an edit of a class earlier this week holds from that class, and of any other from today", () => {
  const tapped = ["2026-02-20", "2026-02-23", "2026-02-27"];
  expect(tapped.map((date) => editsHoldFrom(TERM, "2026-02-26", date))).toEqual([
    "2026-02-26",
    "2026-02-23",
    "2026-02-26",
  ]);
});

const GYM = {
  id: "gym",
  name: "Gym",
  start: "18:00",
  end: "19:00",
  note: "",
  repeat: { kind: "weekly", days: ["Monday"] },
};

test("an event begins with the week in which it is added, and keeps its past when it is changed or deleted", () => {
  const added = saveEvent(NO_EDITS, GYM, "2026-02-18");
  expect(onDates(added, [])).toEqual(["02-16 Gym", "02-23 Gym"]);
  expect(onDates(saveEvent(added, { ...GYM, name: "Yoga" }, "2026-02-18"), [])).toEqual([
    "02-16 Yoga",
    "02-23 Yoga",
  ]);
  const renamed = saveEvent(added, { ...GYM, name: "Yoga" }, "2026-02-23");
  expect(onDates(renamed, [])).toEqual(["02-16 Gym", "02-23 Yoga"]);
  expect(onDates(removeEvent(renamed, "gym", "2026-02-23"), [])).toEqual(["02-16 Gym"]);
  expect(removeEvent(renamed, "gym")).toEqual(NO_EDITS);
});

test("a link carries only the fields that are listed for it, from any date", () => {
  const secret = { fields: { note: "secret", room: "G9" } };
  const edits = saveEvent(edited([secret], [{ fields: { note: "secret too" } }, "2026-02-23"]), {
    ...GYM,
    note: "secret",
  });
  const sent = JSON.stringify(editsForLink(edits, FIELDS_IN_LINKS.comparison));
  expect([sent.includes("secret"), sent.includes("G9")]).toEqual([false, true]);
});
