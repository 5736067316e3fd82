import type { TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { overlaps } from "@/lib/model/time";
import { clash } from "@/lib/schedule/week/clashes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { addDays } from "@/lib/model/date";
import { expand, onDate, type DatedEntry } from "./expand";

/** The entry with this key on that date, else in the week from it, else on a date that it does have. */
export function findDated(
  entries: readonly Entry[],
  dates: TermDates | null,
  key: string,
  date: string,
): DatedEntry | undefined {
  const forms = entries.filter((entry) => entry.key === key);
  const last = forms.at(-1);
  const [next] = expand(forms, dates, date, addDays(date, 6));
  if (next || !last) return next;
  const { repeat, since, until, firstDate, lastDate } = last;
  if ("date" in repeat) return onDate(last, repeat.date);
  // A class of odd weeks needs a fortnight to show.
  const fortnight = (from: string) => expand([last], null, from, addDays(from, 13));
  const [end = date] = [until, lastDate].sort();
  const start = [date, since ?? "", firstDate ?? ""].sort().at(-1)!;
  return fortnight(start)[0] ?? fortnight(addDays(end, -13)).at(-1);
}

// A monthly event has met every weekday that it will within a term.
const DAYS_AHEAD = 183;

function meet(a: Entry, b: Entry): boolean {
  const from = [a, b]
    .flatMap(({ repeat }) => ("date" in repeat ? [repeat.date] : []))
    .sort()
    .at(-1);
  const place = (entry: Entry) =>
    from ? expand([entry], null, from, addDays(from, DAYS_AHEAD)) : usualWeek([entry]);
  const others = place(b);
  return place(a).some((one) => others.some((other) => clash(one, other)));
}

/** The other entries that this one is at the same time as, on any of its days. */
export function clashesOf(entry: Entry, entries: readonly Entry[]): Entry[] {
  return entries.filter((other) => other.key !== entry.key && overlaps(entry, other) && meet(entry, other));
}
