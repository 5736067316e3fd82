import type { TermDates } from "@/lib/model/dates";
import { datedId } from "@/lib/model/edits";
import type { Entry, PlacedEntry, Repeat } from "@/lib/model/entry";
import { bySlot, type Day } from "@/lib/model/time";
import { isHeldOn } from "@/lib/model/class-dates";
import { dayOfMonth, eachDate, formatDate, weekdayOf } from "@/lib/model/date";
import { timetableDayOn, whyNoClasses } from "./term-dates";

/** A class or an event on one date. Its `day` is that date's own weekday, also where days are swapped. */
export interface DatedEntry extends PlacedEntry {
  /** A class that is moved to another date shares it with the place that it has left. */
  id: string;
  date: string;
  /** Why the class is not held that day. Views dim it, and exports leave it out. */
  cancelled: string | null;
}

/** Whether the rule has that date, taken as that weekday. */
export function fallsOn(repeat: Repeat, date: string, day: Day = weekdayOf(date)): boolean {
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

export const isWeeklyClass = ({ origin, repeat }: Entry): boolean =>
  origin !== null && repeat.kind === "weekly";

export const holdsOn = ({ since, until }: Pick<Entry, "since" | "until">, date: string): boolean =>
  (since ?? date) <= date && date <= (until ?? date);

export const describeCancelled = (movedTo: string | undefined): string =>
  movedTo ? `Moved to ${formatDate(movedTo, "weekday")}, then cancelled` : "Cancelled";

/** The entry on a date on which it falls. `closed` is why that day has no classes. */
export function onDate(entry: Entry, date: string, closed: string | null = null): DatedEntry {
  const id = entry.repeat.kind === "once" ? entry.key : datedId(entry.key, date);
  const dated = { ...entry, id, day: weekdayOf(date), date, cancelled: closed };
  if (entry.change?.kind === "cancelled")
    return { ...dated, cancelled: `Moved from ${formatDate(entry.change.date, "weekday")}, then cancelled` };
  const change = entry.dateChanges?.find((each) => each.date === date);
  if (!change) return dated;
  const { date: movedTo, ...fields } = change.changes;
  if (change.kind === "cancelled") return { ...dated, change, cancelled: describeCancelled(movedTo) };
  if (movedTo) return { ...dated, change, cancelled: `Moved to ${formatDate(movedTo, "weekday")}` };
  return { ...dated, ...fields, change };
}

/**
 * Every occurrence from `from` to `to`, both included, in order of time: the one list that views, exports and
 * counts take. Closures and day swaps touch the weekly classes only. A student's own events go on through them,
 * and so does a class that was put on a date of its own.
 */
export function expand(
  entries: readonly Entry[],
  dates: TermDates | null,
  from: string,
  to: string,
): DatedEntry[] {
  return eachDate(from, to).flatMap((date) => {
    const [day, timetableDay] = [weekdayOf(date), timetableDayOn(dates, date)];
    const closed = whyNoClasses(dates, date);
    return entries
      .filter(
        (entry) =>
          holdsOn(entry, date) &&
          fallsOn(entry.repeat, date, entry.origin ? timetableDay : day) &&
          isHeldOn(entry, date),
      )
      .map((entry) => onDate(entry, date, isWeeklyClass(entry) ? closed : null))
      .sort(bySlot);
  });
}
