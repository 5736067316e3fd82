import { expect, test } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { changeClass, nameSubject, recoverEdit, saveEvent } from "@/lib/schedule/edits/make-edits";
import { moveEntry } from "@/lib/schedule/edits/move";
import { replayEdits } from "@/lib/schedule/edits/replay";
import { usualWeek } from "@/lib/schedule/week/entries";
import { klass } from "@/tests/support/classes";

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
  expect(shown(week, replayEdits(both, mine, NO_EDITS))).toEqual([
    "Monday 09:00 G1",
    "Wednesday 09:00 G1 Quiz",
  ]);
});
