import * as z from "zod/mini";
import { omit } from "@/lib/common/lists";
import { classFactsSchema } from "@/lib/model/catalog";
import { datedId, type ClassEdit, type ClassRef, type DateChange, type Edits } from "@/lib/model/edits";
import type { Entry } from "@/lib/model/entry";
import type { WeekClass } from "@/lib/model/week";
import { withoutDates } from "@/lib/model/class-dates";
import { reconcile } from "@/lib/schedule/revisions/reconcile";
import { entryOfClass, entryOfEvent, subjectColors } from "@/lib/schedule/week/entries";
import { abbreviate, subjectNames } from "@/lib/schedule/week/short-names";

const letters = (name: string) => name.toUpperCase().replace(/[\s\p{P}]|\bAND\b/gu, "");

export function refOf(item: WeekClass, week: readonly WeekClass[]): ClassRef {
  return {
    uid: item.uid ?? null,
    was: z.parse(classFactsSchema, item),
    siblings: week
      .filter((other) => other !== item && other.subjectId === item.subjectId && other.type === item.type)
      .map((other) => z.parse(classFactsSchema, other)),
  };
}

/** The class of this week that an edit is about. */
export function classOfEdit(
  { uid, was, siblings }: ClassRef,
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

/** An extra class, or one moved to another date. It is held there whatever becomes of the weekly class. */
const hasOwnDate = ({ kind, changes }: DateChange): boolean => kind === "extra" || changes.date !== undefined;

/** The class that lends its name and teachers to one on a date of its own: any of its subject will do. */
function classLike(ref: ClassRef, classes: readonly WeekClass[]): WeekClass | undefined {
  const ofSubject = classes.filter(({ subjectId }) => subjectId && subjectId === ref.was.subjectId);
  return classOfEdit(ref, classes) ?? ofSubject.find(({ type }) => type === ref.was.type) ?? ofSubject[0];
}

export interface EditedSchedule {
  entries: Entry[];
  /** Classes that the student removed, which can be restored. */
  deleted: Entry[];
  /** Edits whose class is not in this week. They apply again if it returns. */
  orphans: ClassEdit[];
}

/** The edit as it stands on a date. Without a date: as it stands from now on. */
export function editOn({ later = {}, ...edit }: ClassEdit, date?: string): ClassEdit {
  return Object.keys(later)
    .filter((from) => from <= (date ?? from))
    .sort()
    .reduce((so, from) => {
      const { changes, restored = [], deleted = so.deleted } = later[from]!;
      return { ...so, changes: { ...omit(so.changes, restored), ...changes }, deleted };
    }, edit);
}

export const changesNothing = ({ changes, deleted }: ClassEdit): boolean =>
  !deleted && Object.keys(changes).length === 0;

/** Each class of a week before its own edit: with its subject's colour, and what the student has said of them all. */
export function entriesBeforeEdit(
  week: readonly WeekClass[],
  { names, oddWeek }: Edits,
): (item: WeekClass) => Entry {
  const [colorOf, nameOf] = [subjectColors(week), subjectNames(week, names)];
  return (item) => {
    const { name, shortName } = nameOf(item);
    return { ...entryOfClass(item), name, shortName, color: colorOf(item), oddWeek };
  };
}

function withChanges(entry: Entry, { changes }: ClassEdit): Entry {
  const { day, ...fields } = changes;
  return {
    ...entry,
    ...fields,
    ...(fields.name && { shortName: abbreviate(fields.name) }),
    ...(day && { repeat: { kind: "weekly", days: [day] } }),
    edited: Object.keys(changes).length > 0,
  };
}

/** An extra class, or one that is moved to another date. `like` lends it all that the change does not say. */
function onOwnDate({ remark, ...like }: Entry, change: DateChange, isItsClass: boolean): Entry {
  const { date = change.date, ...fields } = change.changes;
  const { type, room } = change.was;
  return {
    ...withoutDates(like),
    ...(!isItsClass && { type, room, note: "" }),
    ...fields,
    key: isItsClass && change.kind !== "extra" ? datedId(like.key, change.date) : change.id,
    repeat: { kind: "once", date },
    change,
    edited: false,
    undecided: null,
  };
}

/**
 * One revision's classes with the edits that hold on `date`, or from now on. Every class ends in `entries` or
 * `deleted`, and every edit is applied or among the `orphans`. For classes on dates, use `entriesOfTerm`.
 */
export function applyEdits(classes: readonly WeekClass[], edits: Edits, date?: string): EditedSchedule {
  const editOf = new Map<WeekClass, ClassEdit>();
  const orphans: ClassEdit[] = [];
  for (const edit of edits.classes.map((each) => editOn(each, date))) {
    const item = classOfEdit(edit, classes);
    if (item && !editOf.has(item)) editOf.set(item, edit);
    else if (!changesNothing(edit)) orphans.push(edit);
  }
  const schedule: EditedSchedule = { entries: [], deleted: [], orphans };
  const classOf = new Map(edits.dated.map((change) => [change, classOfEdit(change, classes)]));
  const entryOf = new Map<WeekClass | undefined, Entry>();
  const beforeEdit = entriesBeforeEdit(classes, edits);
  for (const item of classes) {
    const edit = editOf.get(item);
    const entry = edit ? withChanges(beforeEdit(item), edit) : beforeEdit(item);
    const dateChanges = edits.dated.filter(
      (change) => change.kind !== "extra" && classOf.get(change) === item,
    );
    entryOf.set(item, entry);
    schedule[edit?.deleted ? "deleted" : "entries"].push(
      dateChanges.length > 0 ? { ...entry, dateChanges } : entry,
    );
  }
  for (const change of edits.dated.filter(hasOwnDate)) {
    const like = entryOf.get(classLike(change, classes));
    if (like) schedule.entries.push(onOwnDate(like, change, like.origin === classOf.get(change)));
  }
  const events = edits.events.filter(({ until }) => date !== undefined || !until);
  schedule.entries.push(...events.map(entryOfEvent));
  return schedule;
}
