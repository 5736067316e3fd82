import { CLOSURE_KINDS, type Closure, type TermDates, type TermNotice } from "@/lib/model/dates";
import type { Day } from "@/lib/model/time";
import { addDays, byRange, contains, weekdayOf, type DateRange } from "./date";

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

/** Those of today and of the week that follows, but for one that a later notice has overruled. */
export function comingNotices(dates: TermDates | null, today: string): TermNotice[] {
  return (dates?.notices ?? [])
    .filter(({ from, to }) => today <= to && from <= addDays(today, 7))
    .filter((each) => each.kind === "notice" || each.from !== each.to || rulingOn(dates, each.from) === each)
    .sort(byRange);
}

/** The notice that says what kind of day it is: a holiday, or a swap. Of several, the one published last holds. */
export function rulingOn(dates: TermDates | null, date: string): TermNotice | undefined {
  return noticesOn(dates, date).findLast(({ kind }) => kind !== "notice");
}

/** The weekday whose timetable holds on the date: its own, unless a notice says that it follows another. */
export function timetableDayOn(dates: TermDates | null, date: string): Day {
  return rulingOn(dates, date)?.follows ?? weekdayOf(date);
}

/** The calendar's closure, or a notice's holiday. "Follows Thursday" opens a day that the calendar had closed. */
export function closureOn(dates: TermDates | null, date: string): Closure | null {
  const ruling = rulingOn(dates, date);
  if (ruling?.follows) return null;
  const announced: Closure[] = ruling
    ? [{ kind: "holiday", name: ruling.note || "Holiday", from: ruling.from, to: ruling.to }]
    : [];
  const closures = [...(dates?.closures.filter((closure) => contains(closure, date)) ?? []), ...announced];
  return closures.sort((a, b) => CLOSURE_KINDS.indexOf(a.kind) - CLOSURE_KINDS.indexOf(b.kind))[0] ?? null;
}

/** Why no class is held on the date, or null on a teaching day. Unknown dates cancel nothing. */
export function whyNoClasses(dates: TermDates | null, date: string): string | null {
  const closure = closureOn(dates, date);
  if (closure) return closure.name;
  if (!dates || dates.unknown || rulingOn(dates, date)) return null;
  if (date < dates.firstDay) return "Classes have not begun";
  return date > dates.lastDay ? "Classes are over" : null;
}

/** From the first day of classes to the last, with any day outside them that a notice gives a timetable. */
export function taughtRange({ firstDay, lastDay, notices = [] }: TermDates): DateRange {
  const days = [
    firstDay,
    lastDay,
    ...notices.flatMap(({ follows, from, to }) => (follows ? [from, to] : [])),
  ].sort();
  return { from: days[0]!, to: days.at(-1)! };
}

/** "T1 exams", where the date is in an exam week. */
export function examRoundOn(dates: TermDates | null, date: string): string | null {
  return dates?.closures.find((closure) => closure.kind === "exams" && contains(closure, date))?.name ?? null;
}
