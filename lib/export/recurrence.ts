import { dayOfMonth, type DateRange } from "@/lib/calendar/date";
import { expand } from "@/lib/calendar/expand";
import { INDIA_ZONE, instantOf } from "@/lib/calendar/india-time";
import type { TermDates } from "@/lib/model/dates";
import type { Entry, Repeat } from "@/lib/model/entry";

export interface Series {
  /** The first occurrence that is held. */
  date: string;
  /** RRULE and EXDATE lines, which iCalendar and Google both take. Empty for a single occurrence. */
  recurrence: string[];
}

/** What repeats is exported for the teaching days. An event with a date of its own is never lost to them. */
function exportedRange({ repeat }: Entry, { firstDay, lastDay }: TermDates): DateRange {
  const hasOwnRange = repeat.kind === "once" || (repeat.kind === "monthly" && repeat.date > lastDay);
  return hasOwnRange ? { from: repeat.date, to: repeat.date } : { from: firstDay, to: lastDay };
}

function frequency(repeat: Repeat): string {
  if (repeat.kind === "weekly")
    return `WEEKLY;BYDAY=${repeat.days.map((day) => day.slice(0, 2).toUpperCase()).join()}`;
  return repeat.kind === "monthly" ? `MONTHLY;BYMONTHDAY=${dayOfMonth(repeat.date)}` : "DAILY";
}

const compact = (dateTime: string): string => dateTime.replace(/[-:]/g, "");

/** Says what `expand` gives as a rule with exceptions. Null where nothing is held. */
export function seriesOf(entry: Entry, dates: TermDates): Series | null {
  const { from, to } = exportedRange(entry, dates);
  const occurrences = expand([entry], dates, from, to);
  const held = occurrences.filter(({ cancelled }) => !cancelled);
  const [first, last] = [held[0]?.date, held.at(-1)?.date];
  if (!first || !last) return null;
  if (first === last) return { date: first, recurrence: [] };
  const until = `${compact(instantOf(last, "23:59:59").toISOString().slice(0, 19))}Z`;
  const skipped = occurrences
    .filter(({ cancelled, date }) => cancelled && first < date && date < last)
    .map(({ date }) => compact(`${date}T${entry.start}:00`));
  const exceptions = skipped.length > 0 ? [`EXDATE;TZID=${INDIA_ZONE}:${skipped.join()}`] : [];
  return { date: first, recurrence: [`RRULE:FREQ=${frequency(entry.repeat)};UNTIL=${until}`, ...exceptions] };
}
