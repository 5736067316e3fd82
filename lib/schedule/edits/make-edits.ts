import { newId } from "@/lib/common/hash";
import { upsert, withoutId } from "@/lib/common/lists";
import type { ClassEdit, ClassFields, Edits } from "@/lib/model/edits";
import type { CustomEvent } from "@/lib/model/entry";
import type { WeekClass } from "@/lib/model/week";
import { favouriteColor, subjectColors } from "@/lib/schedule/week/subject-colors";
import { namedEntry } from "./apply-edits";
import { classOfEdit, refOf } from "./find-class";

export interface ClassChange {
  fields?: Partial<ClassFields>;
  deleted?: boolean;
  /** Forget the earlier changes first. */
  reset?: boolean;
}

/** Records a change to one class of the week. A class that is again as the sheet has it keeps no edit. */
export function changeClass(
  edits: Edits,
  week: readonly WeekClass[],
  item: WeekClass,
  change: ClassChange,
): Edits {
  const earlier = edits.classes.find((edit) => classOfEdit(edit, week) === item);
  const wanted = { ...(change.reset ? {} : earlier?.changes), ...change.fields };
  const original: ClassFields = {
    ...namedEntry(item, edits),
    day: item.day,
    color: subjectColors(week)(item),
  };
  const changes: Partial<ClassFields> = Object.fromEntries(
    Object.entries(wanted).filter(([field, value]) => value !== original[field as keyof ClassFields]),
  );
  // Start and end are kept as a pair, or a revision of one could put it past the other.
  if (changes.start ?? changes.end) {
    changes.start ??= item.start;
    changes.end ??= item.end;
  }
  const edit: ClassEdit = {
    id: earlier?.id ?? newId(),
    ...refOf(item, week),
    changes,
    deleted: change.deleted ?? earlier?.deleted ?? false,
  };
  const empty = !edit.deleted && Object.keys(changes).length === 0;
  return { ...edits, classes: empty ? withoutId(edits.classes, edit.id) : upsert(edits.classes, edit) };
}

export function saveEvent(edits: Edits, event: CustomEvent): Edits {
  return { ...edits, events: upsert(edits.events, event) };
}

export function removeEvent(edits: Edits, id: string): Edits {
  return { ...edits, events: withoutId(edits.events, id) };
}

export function nameSubject(edits: Edits, subjectId: string, name: string): Edits {
  return { ...edits, names: upsert(edits.names, { id: subjectId, name }) };
}

export function discardEdit(edits: Edits, id: string): Edits {
  return { ...edits, classes: withoutId(edits.classes, id) };
}

/** Keeps an edit whose class has gone as a weekly event of the student's own. */
export function recoverEdit(edits: Edits, { id, was, changes }: ClassEdit): Edits {
  const { name, start, end, room, day, note, color } = {
    ...was,
    name: was.subject,
    note: "",
    ...changes,
  };
  return saveEvent(discardEdit(edits, id), {
    id,
    name,
    start,
    end,
    room,
    note,
    color: color ?? favouriteColor(was),
    repeat: { kind: "weekly", days: [day] },
  });
}
