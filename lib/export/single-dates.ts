import type { Entry } from "@/lib/model/entry";
import { onDate } from "@/lib/schedule/calendar/expand";

/**
 * What no usual week holds, in order of time: one-off and monthly events, extra classes, and each changed date of
 * a class. The `remark` says what became of a class.
 */
export function singleDates(entries: readonly Entry[]): Entry[] {
  const changed = entries.flatMap((entry) =>
    (entry.dateChanges ?? []).map(({ date }): Entry => {
      const { id, cancelled, ...item } = onDate(entry, date);
      return {
        ...item,
        key: `${id}/changed`,
        repeat: { kind: "once", date },
        remark: cancelled ?? "Changed for this date",
      };
    }),
  );
  const own = entries.map((entry) =>
    entry.change?.kind === "extra" ? { ...entry, remark: "Extra class" } : entry,
  );
  return [...own, ...changed]
    .flatMap((entry) => ("date" in entry.repeat ? [{ entry, order: entry.repeat.date + entry.start }] : []))
    .sort((a, b) => a.order.localeCompare(b.order))
    .map(({ entry }) => entry);
}

/** Leaves out what was on one date, and is past. */
export function stillToCome(entries: readonly Entry[], today: string): Entry[] {
  return entries
    .filter(({ repeat }) => repeat.kind !== "once" || repeat.date >= today)
    .map((entry) => ({ ...entry, dateChanges: entry.dateChanges?.filter(({ date }) => date >= today) }));
}
