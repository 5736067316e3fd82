import type { TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { addDays } from "./date";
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
  const { repeat, until } = last;
  if ("date" in repeat) return onDate(last, repeat.date);
  const from = until ? addDays(until, -6) : (last.since ?? date);
  return expand([last], null, from, addDays(from, 6))[0];
}
