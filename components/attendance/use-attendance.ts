import { useMemo } from "react";
import { useNow } from "@/context/use-now";
import { useReadable } from "@/context/use-readable";
import { useTermEntries, type TermEntries } from "@/context/use-term-entries";
import { useDates } from "@/context/user-context";
import { lessonsOf, type Lesson } from "@/lib/attendance/lessons";
import { registerOf } from "@/lib/attendance/register";
import { subjectsOf, type Subject } from "@/lib/attendance/subjects";
import { upsert } from "@/lib/common/lists";
import type { Register, Rules } from "@/lib/model/attendance";
import type { TermDates } from "@/lib/model/dates";
import { expand } from "@/lib/schedule/calendar/expand";
import { knownDates } from "@/lib/schedule/calendar/term-dates";
import { attendanceStore } from "@/lib/student/storage/attendance";

export interface TermAttendance {
  dates: TermDates;
  rules: Rules;
  register: Register;
  lessons: Lesson[];
  subjects: Subject[];
  change: (change: (register: Register) => Register) => void;
}

/** `attendance` is null without the term's dates, or any of its revisions: a count would then be wrong. */
export function useAttendance(): { term: TermEntries; attendance: TermAttendance | null } {
  const { dates: allDates, term: id } = useDates();
  const dates = knownDates(allDates);
  const term = useTermEntries();
  const stored = useReadable(attendanceStore);
  const now = useNow();
  const { entries, loading, error } = term;

  const dated = useMemo(() => {
    if (!dates || loading || error) return null;
    // A class may be put on a date outside the teaching days.
    const outside = entries
      .flatMap(({ origin, repeat }) => (origin && repeat.kind === "once" ? repeat.date : []))
      .filter((date) => date < dates.firstDay || date > dates.lastDay);
    return [
      ...expand(entries, dates, dates.firstDay, dates.lastDay),
      ...[...new Set(outside)].flatMap((date) => expand(entries, dates, date, date)),
    ];
  }, [entries, dates, loading, error]);

  const attendance = useMemo((): TermAttendance | null => {
    if (!dates || !dated) return null;
    const register = registerOf(stored, id);
    const lessons = lessonsOf(dated, register);
    return {
      dates,
      register,
      lessons,
      rules: stored.rules,
      subjects: subjectsOf(lessons, register.figures, stored.rules, now),
      change: (change) =>
        attendanceStore.update((all) => ({ ...all, terms: upsert(all.terms, change(registerOf(all, id))) })),
    };
  }, [dates, dated, stored, id, now]);
  return { term, attendance };
}
