import { expect, test } from "vitest";
import { describeDifference } from "@/lib/schedule/edits/describe-difference";
import { withTeachersOf } from "@/lib/schedule/week/other-revision";
import { klass } from "@/tests/support/classes";

const taughtBy = (initials, name) => ({
  ...klass("Maths", "Monday 09:00"),
  teachers: initials ? [initials] : [],
  teacherNames: name && [name],
});

test.each([
  [["AYS", "Dr. Asha Rao"], ["TRN", "Dr. Tara Nair"], "Dr. Asha Rao → Dr. Tara Nair"],
  [["AYS"], ["TRN", "Dr. Tara Nair"], "AYS → Dr. Tara Nair"],
  [["AYS", "Dr. Asha Rao"], [], "Dr. Asha Rao → none"],
  [["AR", "Asha Rao"], ["ASR", "Asha Rao"], "Asha Rao (AR) → Asha Rao (ASR)"],
])("a change of teacher from %j to %j reads %s", (was, now, words) => {
  expect(describeDifference("teacher", taughtBy(...was), taughtBy(...now), 12)).toBe(words);
});

test("an earlier timetable's bare initials take the current one's names, and its own names stay", () => {
  const was = { ...taughtBy(), teachers: ["AYS", "TRN", "ZZ"], teacherNames: ["AYS", "Tina Rana", "ZZ"] };
  const current = { teachers: { AYS: "Dr. Asha Rao", TRN: "Dr. Tara Nair" } };
  expect(withTeachersOf(current, was).teacherNames).toEqual(["Dr. Asha Rao", "Tina Rana", "ZZ"]);
});
