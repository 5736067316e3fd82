// Changes to one date of a class, and extra classes.
import { upsert, withoutId } from "@/lib/common/lists";
import { datedId, type DateChange, type DatedFields } from "@/lib/model/date-change";
import type { Edits } from "@/lib/model/edits";
import type { Entry } from "@/lib/model/entry";
import type { WeekClass } from "@/lib/model/week";
import { keyOfClass } from "@/lib/schedule/week/entries";
import { refOf } from "./find-class";

/** A class on a date, as `expand` gives it. */
export type DatedClass = Entry & { origin: WeekClass; date: string };

function changeOf({ origin, date, change }: DatedClass, week: readonly WeekClass[]) {
  const id = datedId(keyOfClass(origin), date);
  const others = week.filter((item) => keyOfClass(item) !== keyOfClass(origin));
  return change ?? { id, ...refOf(origin, others), date };
}

export function cancellation(entry: DatedClass, week: readonly WeekClass[]): DateChange {
  return { ...changeOf(entry, week), kind: "cancelled", changes: {} };
}

/**
 * The change that puts a dated class at this time and place. `usual` is its weekly class, with which whatever is
 * the same goes on changing. A class that is again as usual has nothing in `changes`.
 */
export function alteration(
  entry: DatedClass,
  usual: Entry | undefined,
  week: readonly WeekClass[],
  { date, start, end, room, note }: DatedFields,
): DateChange {
  const change = changeOf(entry, week);
  if (entry.change?.kind === "extra")
    return { ...change, kind: "extra", date, changes: { start, end, room, note } };
  const moved = date !== change.date;
  const changes = {
    ...(moved && { date }),
    // As a pair, or a revision of one could put it past the other.
    ...((moved || start !== usual?.start || end !== usual.end) && { start, end }),
    ...(room !== usual?.room && { room }),
    ...(note !== usual?.note && { note }),
  };
  return { ...change, kind: "changed", changes };
}

export function extraClass(
  id: string,
  like: WeekClass,
  week: readonly WeekClass[],
  { date, ...changes }: DatedFields,
): DateChange {
  return { id, ...refOf(like, week), kind: "extra", date, changes };
}

export function removeDateChange(edits: Edits, id: string): Edits {
  return { ...edits, dated: withoutId(edits.dated, id) };
}

export function saveDateChange(edits: Edits, change: DateChange): Edits {
  const isEmpty = change.kind === "changed" && Object.keys(change.changes).length === 0;
  return isEmpty ? removeDateChange(edits, change.id) : { ...edits, dated: upsert(edits.dated, change) };
}
