import type { TermDates } from "@/lib/model/dates";
import type { Entry, Repeat } from "@/lib/model/entry";
import { dayOfMonth, eachDate, INDIA_ZONE, instantOf, type DateRange } from "@/lib/model/date";
import { expand, fallsOn, type DatedEntry } from "@/lib/schedule/calendar/expand";

export interface Series {
  /** The first occurrence that is held. */
  date: string;
  /** RRULE and EXDATE lines, which iCalendar and Google both take. Empty for a single occurrence. */
  recurrence: string[];
}

/** What repeats is exported for the term. An entry with a date of its own is never lost to it. */
function exportedRange({ repeat }: Entry, term: DateRange): DateRange {
  const hasOwnRange = repeat.kind === "once" || (repeat.kind === "monthly" && repeat.date > term.to);
  return hasOwnRange ? { from: repeat.date, to: repeat.date } : term;
}

function frequency(repeat: Repeat): string {
  if (repeat.kind === "weekly")
    return `WEEKLY;BYDAY=${repeat.days.map((day) => day.slice(0, 2).toUpperCase()).join()}`;
  return repeat.kind === "monthly" ? `MONTHLY;BYMONTHDAY=${dayOfMonth(repeat.date)}` : "DAILY";
}

const compact = (dateTime: string): string => dateTime.replace(/[-:]/g, "");

/** Says these dates, on all of which the entry's rule falls, as that rule with exceptions. */
function seriesOf({ repeat, start }: Entry, held: readonly string[]): Series | null {
  const [first, last] = [held[0], held.at(-1)];
  if (!first || !last) return null;
  if (first === last) return { date: first, recurrence: [] };
  const until = `${compact(instantOf(last, "23:59:59").toISOString().slice(0, 19))}Z`;
  const skipped = eachDate(first, last)
    .filter((date) => fallsOn(repeat, date) && !held.includes(date))
    .map((date) => compact(`${date}T${start}:00`));
  const exceptions = skipped.length > 0 ? [`EXDATE;TZID=${INDIA_ZONE}:${skipped.join()}`] : [];
  return { date: first, recurrence: [`RRULE:FREQ=${frequency(repeat)};UNTIL=${until}`, ...exceptions] };
}

/**
 * What `expand` gives for an entry, as one series and the dates that no rule can say: a class that was changed
 * for one date, or that a day swap has brought to another weekday.
 */
export function recurrenceOf(
  entry: Entry,
  dates: TermDates,
  term: DateRange,
): { series: Series | null; apart: DatedEntry[] } {
  const { from, to } = exportedRange(entry, term);
  const held = expand([entry], dates, from, to).filter(({ cancelled }) => !cancelled);
  const isUsual = ({ change, date }: DatedEntry) => change === entry.change && fallsOn(entry.repeat, date);
  const usualDates = held.filter(isUsual).map(({ date }) => date);
  return { series: seriesOf(entry, usualDates), apart: held.filter((item) => !isUsual(item)) };
}
