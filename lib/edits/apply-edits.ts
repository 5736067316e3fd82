import { wantsName } from "@/lib/model/catalog";
import type { ClassEdit, Edits } from "@/lib/model/edits";
import { TYPE_COLORS, type Entry } from "@/lib/model/entry";
import type { WeekClass } from "@/lib/model/week";
import { reconcile } from "@/lib/revisions/reconcile";
import { entryOfClass, entryOfEvent } from "@/lib/week/entries";

export interface EditedSchedule {
  entries: Entry[];
  /** Classes that the student removed, which can be restored. */
  deleted: Entry[];
  /** Edits whose class is not in this week. They apply again if it returns. */
  orphans: ClassEdit[];
}

const letters = (name: string) => name.toUpperCase().replace(/[\s\p{P}]|\bAND\b/gu, "");

/** The class of this week that an edit is about. */
export function classOfEdit(
  { uid, was, siblings }: ClassEdit,
  classes: readonly WeekClass[],
): WeekClass | undefined {
  if (was.subjectId === "") {
    // The older app kept no codes: its edits know a class by its place in the week, and by its name.
    const name = letters(was.subject);
    return classes.find(
      ({ day, start, type, subject, code }) =>
        day === was.day &&
        start === was.start &&
        type === was.type &&
        [subject, code].map(letters).includes(name),
    );
  }
  const sameLineage = classes.find((item) => item.uid === uid);
  return sameLineage ?? reconcile([was, ...siblings], classes).pairs.find(([old]) => old === was)?.[1];
}

/** The class before its own edit, under the name that the student gave to its subject. */
export function namedEntry(item: WeekClass, { names }: Edits): Entry {
  const given = wantsName(item) ? names.find(({ id }) => id === item.subjectId) : undefined;
  return { ...entryOfClass(item), name: given?.name ?? item.subject };
}

function withChanges(entry: Entry, { changes }: ClassEdit): Entry {
  const { day, ...fields } = changes;
  return {
    ...entry,
    ...(fields.type && { color: TYPE_COLORS[fields.type] }),
    ...fields,
    ...(day && { repeat: { kind: "weekly", days: [day] } }),
    edited: Object.keys(changes).length > 0,
  };
}

/** Every class ends in `entries` or `deleted`, and every edit is applied or among the `orphans`. */
export function applyEdits(classes: readonly WeekClass[], edits: Edits): EditedSchedule {
  const editOf = new Map<WeekClass, ClassEdit>();
  const orphans: ClassEdit[] = [];
  for (const edit of edits.classes) {
    const item = classOfEdit(edit, classes);
    if (item && !editOf.has(item)) editOf.set(item, edit);
    else orphans.push(edit);
  }
  const schedule: EditedSchedule = { entries: [], deleted: [], orphans };
  for (const item of classes) {
    const edit = editOf.get(item);
    const entry = namedEntry(item, edits);
    schedule[edit?.deleted ? "deleted" : "entries"].push(edit ? withChanges(entry, edit) : entry);
  }
  schedule.entries.push(...edits.events.map(entryOfEvent));
  return schedule;
}
