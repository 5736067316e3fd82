import fc from "fast-check";
import { expect, test } from "vitest";
import { changesBetween } from "@/lib/schedule/revisions/changes";
import { stampIdentity } from "@/lib/schedule/revisions/identity";
import { reconcile } from "@/lib/schedule/revisions/reconcile";
import { klass } from "@/tests/support/classes";

const maths = (slot, fields) => klass("Maths", slot, fields);
const told = (old, next) =>
  changesBetween(old, next).map(({ kind, item, differences }) => `${item.day} ${differences ?? kind}`);

test("a class on the same day is the same class", () => {
  const next = [maths("Monday 09:00"), maths("Wednesday 11:00", { room: "G9", teachers: ["AB"] })];
  expect(told([maths("Wednesday 09:00")], next)).toEqual(["Monday added", "Wednesday moved,room,teacher"]);
});

test("a lone leftover pair is a move; two are not guessed at", () => {
  expect(told([maths("Monday 09:00")], [maths("Friday 09:00")])).toEqual(["Friday moved"]);
  expect(told([maths("Monday 09:00"), maths("Tuesday 09:00")], [maths("Friday 09:00")])).toEqual([
    "Monday removed",
    "Tuesday removed",
    "Friday added",
  ]);
});

test("another batch's class is another class", () => {
  expect(
    told([maths("Monday 09:00", { batches: ["A1"] })], [maths("Monday 09:00", { batches: ["A10"] })]),
  ).toEqual(["Monday removed", "Monday added"]);
});

test("a code or a room that is only spelt another way is no change", () => {
  expect(
    told(
      [maths("Monday 09:00", { room: "CL 09" })],
      [maths("Monday 09:00", { code: "99MATHS", room: "CL09" })],
    ),
  ).toEqual([]);
});

test("a uid outlasts a move, which raises the revision, and is not given out again", () => {
  const first = stampIdentity(null, { classes: [maths("Monday 09:00")] });
  const second = stampIdentity(first, { classes: [maths("Friday 09:00")] });
  const third = stampIdentity(second, { classes: [maths("Monday 09:00"), maths("Friday 09:00")] });
  const { uid } = first.classes[0];
  expect(third.classes.map((item) => [item.uid === uid, item.revision])).toEqual([
    [false, 0],
    [true, 1],
  ]);
});

const anyWeek = fc.array(
  fc
    .tuple(
      fc.constantFrom("Maths", "Art"),
      fc.constantFrom("Monday 09:00", "Monday 10:00", "Friday 09:00"),
      fc.subarray(["A1", "A2", "B"]),
    )
    .map(([subject, slot, batches]) => klass(subject, slot, { batches })),
);

test("every class is paired, removed or added, once; and order changes nothing", () => {
  fc.assert(
    fc.property(anyWeek, anyWeek, (old, next) => {
      const { pairs, removed, added } = reconcile(old, next);
      const accounted = [...pairs.flat(), ...removed, ...added];
      expect([accounted.length, new Set(accounted).size]).toEqual([
        old.length + next.length,
        old.length + next.length,
      ]);
      expect(changesBetween(old, old.toReversed())).toEqual([]);
    }),
  );
});
