// Changes to one date of a class, and extra classes.
import { omit, upsert, withoutId } from "@/lib/common/lists";
import type { TermDates } from "@/lib/model/dates";
import { datedId, type DateChange, type Edits } from "@/lib/model/edits";
import { fieldsOf, type Entry, type Fields } from "@/lib/model/entry";
import type { WeekClass } from "@/lib/model/week";
import { expand, holdsOn, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { keyOfClass } from "@/lib/schedule/week/entries";
import { refOf } from "./apply-edits";
import { changedFields } from "./make-edits";

export type DatedFields = Fields & { date: string };

/** A class on a date, as `expand` gives it. */
export type DatedClass = Entry & { origin: WeekClass; date: string };

function changeOf({ origin, date, change }: DatedClass, week: readonly WeekClass[]) {
  const id = datedId(keyOfClass(origin), date);
  const others = week.filter((item) => keyOfClass(item) !== keyOfClass(origin));
  return change ?? { id, ...refOf(origin, others), date };
}

/** A class that was moved to another date keeps that date, so that both days say what became of it. */
export function cancellation(entry: DatedClass, week: readonly WeekClass[]): DateChange {
  const moved = entry.change?.changes;
  return { ...changeOf(entry, week), kind: "cancelled", changes: moved?.date ? moved : {} };
}

/**
 * The change that puts a dated class at this time and place. `usual` is its weekly class, with which whatever is
 * the same goes on changing. A class that is again as usual has nothing in `changes`.
 */
export function alteration(
  entry: DatedClass,
  usual: Entry | undefined,
  week: readonly WeekClass[],
  wanted: DatedFields,
): DateChange {
  const change = changeOf(entry, week);
  const { date, start, end } = wanted;
  if (entry.change?.kind === "extra")
    return { ...change, kind: "extra", date, changes: ownFields(wanted, entry, entry.change) };
  const changes = changedFields(fieldsOf(wanted), usual ?? entry);
  // Without its weekly class, as after a weekly delete, what was changed before cannot be told from what was not.
  const kept = usual ? {} : omit(entry.change?.changes ?? {}, ["date"]);
  return {
    ...change,
    kind: "changed",
    changes: { ...kept, ...changes, ...(date !== change.date && { date, start, end }) },
  };
}

/** An extra class has its own time, room and note. The rest follows the class that it is like, unless changed. */
function ownFields(wanted: Fields, like: Fields, earlier?: DateChange): DateChange["changes"] {
  const { start, end, room, note } = wanted;
  return { ...earlier?.changes, ...changedFields(fieldsOf(wanted), like), start, end, room, note };
}

export function extraClass(
  id: string,
  like: Entry & { origin: WeekClass },
  week: readonly WeekClass[],
  wanted: DatedFields,
): DateChange {
  return {
    id,
    ...refOf(like.origin, week),
    kind: "extra",
    date: wanted.date,
    changes: ownFields(wanted, like),
  };
}

export function removeDateChange(edits: Edits, id: string): Edits {
  return { ...edits, dated: withoutId(edits.dated, id) };
}

export function saveDateChange(edits: Edits, change: DateChange): Edits {
  const isEmpty = change.kind === "changed" && Object.keys(change.changes).length === 0;
  return isEmpty ? removeDateChange(edits, change.id) : { ...edits, dated: upsert(edits.dated, change) };
}

/** The entry that shows the change. There is none once its class has left that date, or the week. */
export function entryOfChange(
  change: DateChange,
  entries: readonly Entry[],
  dates: TermDates | null,
): Entry | undefined {
  return [...entries, ...expand(entries, dates, change.date, change.date)].find(
    (entry) => entry.change?.id === change.id,
  );
}

/** As `alteration`, for a caller that has the entries of the class's date and some new fields. */
export function altered(
  entry: DatedClass,
  entries: readonly Entry[],
  week: readonly WeekClass[],
  fields: Partial<DatedFields>,
): DateChange {
  const date = entry.change?.date ?? entry.date;
  const usual = entries.find(
    (other) => isWeeklyClass(other) && other.key === keyOfClass(entry.origin) && holdsOn(other, date),
  );
  return alteration(entry, usual, week, { ...entry, ...fields });
}
