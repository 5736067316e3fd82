import { useMemo } from "react";
import type { Moment } from "@/lib/model/date";
import { useTermEntries, type TermEntries } from "@/context/use-term-entries";
import { useDates, useNow, useSession, useWeek } from "@/context/user-context";
import { lessonsOf, type Lesson } from "@/lib/attendance/lessons";
import { registerOf } from "@/lib/attendance/register";
import { subjectsOf, type Subject } from "@/lib/attendance/subjects";
import { upsert } from "@/lib/common/lists";
import type { Register, Rules } from "@/lib/model/attendance";
import type { TermDates } from "@/lib/model/dates";
import { knownDates } from "@/lib/schedule/calendar/term-dates";
import { changeAttendance } from "@/lib/student/tab/dispatch";

export interface TermAttendance {
  now: Moment;
  dates: TermDates;
  rules: Rules;
  register: Register;
  lessons: Lesson[];
  subjects: Subject[];
  /** One step to undo. `quiet` shows no toast. */
  change: (label: string, change: (register: Register) => Register, quiet?: boolean) => void;
}

/** One step to undo, with no toast unless it has a `label` of its own. */
export function changeRules(change: (rules: Rules) => Partial<Rules>, label?: string): void {
  changeAttendance(
    label ?? "Changed how attendance is counted",
    ({ rules }) => ({ rules: { ...rules, ...change(rules) } }),
    !label,
  );
}

/** `attendance` is null without the term's dates, or any of its revisions: a count would then be wrong. */
export function useAttendance(): { term: TermEntries; attendance: TermAttendance | null } {
  const { dates: allDates, term: id } = useDates();
  const dates = knownDates(allDates);
  const term = useTermEntries();
  const stored = useSession(({ attendance }) => attendance);
  const { dated } = useWeek().edits;
  const now = useNow();
  const { entries, loading, error } = term;

  const attendance = useMemo((): TermAttendance | null => {
    if (!dates || loading || error) return null;
    const register = registerOf(stored, id);
    const lessons = lessonsOf({ entries, dates, dated }, register, now);
    const change: TermAttendance["change"] = (label, change, quiet) =>
      changeAttendance(label, (all) => ({ terms: upsert(all.terms, change(registerOf(all, id))) }), quiet);
    const subjects = subjectsOf(lessons, register.figures, stored.rules, now);
    return { now, dates, register, lessons, rules: stored.rules, subjects, change };
  }, [entries, dates, dated, loading, error, stored, id, now]);
  return { term, attendance };
}

export interface AttendanceDialogProps {
  attendance: TermAttendance;
  onClose: () => void;
}
