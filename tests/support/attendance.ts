import { lessonsOf } from "@/lib/attendance/lessons";
import { subjectsOf } from "@/lib/attendance/subjects";
import { NO_ATTENDANCE } from "@/lib/model/attendance";
import { NO_EDITS } from "@/lib/model/edits";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { TERM } from "./dated-fixtures";

/** A Thursday evening. */
export const NOW = { date: "2026-02-19", time: "20:00" };

/** The attendance of a week. `portal` gives subjects, by their ids, the portal's figure as of now: `{ MATHS: [3, 4] }`. */
export function attendanceOf(classes, portal = {}, ownRules = {}) {
  const rules = { ...NO_ATTENDANCE.rules, ...ownRules };
  const figures = Object.entries(portal).map(([subjectId, [attended, held]]) => {
    const types = classes.filter((item) => item.subjectId === subjectId).map(({ type }) => type);
    return { id: subjectId, subjectId, fullCode: null, types, attended, held, ...NOW };
  });
  const register = { id: "EVEN26", classes: [], figures };
  const entries = entriesOfTerm([{ date: null, classes }], NO_EDITS);
  const lessons = lessonsOf({ entries, dates: TERM, dated: [] }, register, NOW);
  const subjects = subjectsOf(lessons, figures, rules, NOW);
  return { now: NOW, dates: TERM, rules, register, lessons, subjects };
}
