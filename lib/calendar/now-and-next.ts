import type { TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { addDays } from "./date";
import { expand, type DatedEntry } from "./expand";
import type { IndiaNow } from "./india-time";

/** Longer than the summer vacation, and than the wait for a monthly event on the 31st. */
const DAYS_AHEAD = 100;

export interface NowAndNext {
  current: DatedEntry[];
  /** All that share the next start, which may be days away. Empty when nothing more is coming. */
  next: DatedEntry[];
}

export function nowAndNext(
  entries: readonly Entry[],
  dates: TermDates | null,
  now: Pick<IndiaNow, "date" | "time">,
): NowAndNext {
  const heldOn = (date: string): DatedEntry[] =>
    expand(entries, dates, date, date).filter((entry) => !entry.cancelled);
  const today = heldOn(now.date);
  let coming = today.filter((entry) => entry.start > now.time);
  for (let days = 1; coming.length === 0 && days <= DAYS_AHEAD; days++)
    coming = heldOn(addDays(now.date, days));
  return {
    current: today.filter((entry) => entry.start <= now.time && now.time < entry.end),
    next: coming.filter((entry) => entry.start === coming[0]?.start),
  };
}
