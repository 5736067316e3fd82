import type { TermDates } from "@/lib/model/dates";
import type { Day } from "@/lib/model/time";
import {
  addDays,
  addMonths,
  eachDate,
  endOfMonth,
  formatDate,
  formatDateRange,
  startOfMonth,
  startOfWeek,
  weekdayOf,
  type DateRange,
} from "@/lib/schedule/calendar/date";
import { whyNoClasses } from "@/lib/schedule/calendar/term-dates";

export const VIEWS = ["day", "week", "month", "year"] as const;
export type View = (typeof VIEWS)[number];

export function rangeOf(view: View, date: string, firstDay: Day): DateRange {
  const [weekStart, year] = [startOfWeek(date, firstDay), date.slice(0, 4)];
  return {
    day: { from: date, to: date },
    week: { from: weekStart, to: addDays(weekStart, 6) },
    month: { from: startOfMonth(date), to: endOfMonth(date) },
    year: { from: `${year}-01-01`, to: `${year}-12-31` },
  }[view];
}

export function stepDate(view: View, date: string, step: number): string {
  if (view === "day" || view === "week") return addDays(date, view === "day" ? step : step * 7);
  return addMonths(date, view === "month" ? step : step * 12);
}

export function titleOf(view: View, range: DateRange): string {
  return {
    day: formatDate(range.from, "long"),
    week: formatDateRange(range),
    month: formatDate(range.from, "month"),
    year: range.from.slice(0, 4),
  }[view];
}

/** For a range wholly outside the term, the nearest day of teaching; else null. */
export function wayIntoTerm(dates: TermDates | null, { from, to }: DateRange): string | null {
  if (!dates || dates.unknown || (from <= dates.lastDay && dates.firstDay <= to)) return null;
  const taught = eachDate(dates.firstDay, dates.lastDay).filter(
    (date) => weekdayOf(date) !== "Sunday" && !whyNoClasses(dates, date),
  );
  return (to < dates.firstDay ? taught[0] : taught.at(-1)) ?? null;
}
