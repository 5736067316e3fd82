import type { TermDates } from "@/lib/model/dates";
import type { Entry, PlacedEntry, Repeat } from "@/lib/model/entry";
import { bySlot, type Day } from "@/lib/model/time";
import { dayOfMonth, eachDate, weekdayOf } from "./date";
import { whyNoClasses } from "./term-dates";

export interface DatedEntry extends PlacedEntry {
  date: string;
  /** Why the class is not held that day. Views dim it, and exports leave it out. */
  cancelled: string | null;
}

function fallsOn(repeat: Repeat, date: string, day: Day): boolean {
  switch (repeat.kind) {
    case "once":
      return repeat.date === date;
    case "daily":
      return true;
    case "weekly":
      return repeat.days.includes(day);
    case "monthly":
      return date >= repeat.date && dayOfMonth(date) === dayOfMonth(repeat.date);
  }
}

/**
 * Every occurrence from `from` to `to`, both included, in order of time.
 * The term's dates cancel classes only: a student's own events go on through holidays and vacations.
 */
export function expand(
  entries: readonly Entry[],
  dates: TermDates | null,
  from: string,
  to: string,
): DatedEntry[] {
  return eachDate(from, to).flatMap((date) => {
    const day = weekdayOf(date);
    const reason = whyNoClasses(dates, date);
    return entries
      .filter((entry) => fallsOn(entry.repeat, date, day))
      .map((entry) => ({ ...entry, day, date, cancelled: entry.origin ? reason : null }))
      .sort(bySlot);
  });
}
