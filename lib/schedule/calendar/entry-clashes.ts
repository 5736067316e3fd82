import type { Entry } from "@/lib/model/entry";
import { overlaps } from "@/lib/model/time";
import { clash } from "@/lib/schedule/week/clashes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { addDays } from "./date";
import { expand } from "./expand";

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
