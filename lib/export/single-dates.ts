// What a picture, a PDF and a CSV list: the usual week, then what happens on single dates.
import type { TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { DAYS } from "@/lib/model/time";
import { addDays, eachDate, weekdayOf } from "@/lib/schedule/calendar/date";
import { wordOnChange } from "@/lib/schedule/calendar/describe-change";
import { expand, holdsOn } from "@/lib/schedule/calendar/expand";

/**
 * A term's entries as one week, with each weekday as it is on its first date from `from` on. So on the Sunday before
 * a revision it is the new week, and a class that has just been moved is on its new day alone.
 */
export function weekFrom(entries: readonly Entry[], from: string): Entry[] {
  const week = eachDate(from, addDays(from, 6));
  return entries.flatMap((entry): Entry[] => {
    const { repeat } = entry;
    if ("date" in repeat) return [];
    const held = week.filter((date) => holdsOn(entry, date)).map(weekdayOf);
    const days = (repeat.kind === "weekly" ? repeat.days : DAYS).filter((day) => held.includes(day));
    if (days.length === 0) return [];
    return [
      repeat.kind === "daily" && days.length === DAYS.length
        ? entry
        : { ...entry, repeat: { kind: "weekly", days } },
    ];
  });
}

/** An entry that no usual week holds. */
interface SingleDate extends Entry {
  /** What became of the class, in the screen's words: "Cancelled", "Moved from Mon 23 Feb". */
  word: string | null;
  isOff: boolean;
}

/** In order of time: one-off and monthly events, extra classes, and each changed date of a class. */
export function singleDates(entries: readonly Entry[], dates: TermDates | null, from = ""): SingleDate[] {
  const changed = entries.flatMap((entry) =>
    (entry.dateChanges ?? [])
      .flatMap(({ date }) => expand([entry], dates, date, date))
      .map((item) => ({
        ...item,
        key: `${item.id}/changed`,
        repeat: { kind: "once" as const, date: item.date },
      })),
  );
  return [...entries.map((entry) => ({ ...entry, cancelled: null })), ...changed]
    .flatMap((entry) => ("date" in entry.repeat ? [{ entry, ...entry.repeat }] : []))
    .filter(({ entry, kind, date }) => (kind === "once" ? date : (entry.until ?? from)) >= from)
    .sort((a, b) => (a.date + a.entry.start).localeCompare(b.date + b.entry.start))
    .map(({ entry }) => ({ ...entry, word: wordOnChange(entry), isOff: entry.cancelled !== null }));
}
