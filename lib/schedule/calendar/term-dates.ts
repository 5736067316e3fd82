import { CLOSURE_KINDS, type Closure, type TermDates, type TermNotice } from "@/lib/model/dates";
import type { Day } from "@/lib/model/time";
import { addDays, byRange, contains, weekdayOf } from "./date";

/** The dates as one year of study has them: `firstDay` is that year's. */
export function datesForYear(dates: TermDates, year: number | null): TermDates {
  const firstDay = (year === 1 && dates.firstYearsFirstDay) || dates.firstDay;
  return { ...dates, firstDay, firstYearsFirstDay: null };
}

/** Null for a term that has only notices. For whatever needs the first and last day. */
export function knownDates(dates: TermDates | null): TermDates | null {
  return dates?.unknown ? null : dates;
}

export function noticesOn(dates: TermDates | null, date: string): TermNotice[] {
  return dates?.notices?.filter((notice) => contains(notice, date)) ?? [];
}

/** Those of today and of the week that follows. */
export function comingNotices(dates: TermDates | null, today: string): TermNotice[] {
  return (dates?.notices ?? [])
    .filter(({ from, to }) => today <= to && from <= addDays(today, 7))
    .sort(byRange);
}

/** The weekday whose timetable holds on the date: its own, unless a notice says that it follows another. */
export function timetableDayOn(dates: TermDates | null, date: string): Day {
  return noticesOn(dates, date).findLast(({ follows }) => follows)?.follows ?? weekdayOf(date);
}

/** The calendar's closure, or a notice's holiday. */
export function closureOn(dates: TermDates | null, date: string): Closure | null {
  const announced = noticesOn(dates, date).flatMap(({ kind, note, from, to }) =>
    kind === "holiday" ? { kind, name: note || "Holiday", from, to } : [],
  );
  const closures = [...(dates?.closures.filter((closure) => contains(closure, date)) ?? []), ...announced];
  return closures.sort((a, b) => CLOSURE_KINDS.indexOf(a.kind) - CLOSURE_KINDS.indexOf(b.kind))[0] ?? null;
}

/** Why no class is held on the date, or null on a teaching day. Unknown dates cancel nothing. */
export function whyNoClasses(dates: TermDates | null, date: string): string | null {
  if (!dates) return null;
  const closure = closureOn(dates, date);
  if (closure) return closure.name;
  if (dates.unknown) return null;
  if (date < dates.firstDay) return "Classes have not begun";
  return date > dates.lastDay ? "Classes are over" : null;
}

/** "T1 exams", where the date is in an exam week. */
export function examRoundOn(dates: TermDates | null, date: string): string | null {
  return dates?.closures.find((closure) => closure.kind === "exams" && contains(closure, date))?.name ?? null;
}
