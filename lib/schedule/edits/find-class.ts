import * as z from "zod/mini";
import { classFactsSchema } from "@/lib/model/catalog";
import type { ClassRef, DateChange } from "@/lib/model/edits";
import type { WeekClass } from "@/lib/model/week";
import { reconcile } from "@/lib/schedule/revisions/reconcile";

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
export const hasOwnDate = ({ kind, changes }: DateChange): boolean =>
  kind === "extra" || (kind === "changed" && changes.date !== undefined);

/** The class that lends its name and teachers to one on a date of its own: any of its subject will do. */
export function classLike(ref: ClassRef, classes: readonly WeekClass[]): WeekClass | undefined {
  const ofSubject = classes.filter(({ subjectId }) => subjectId && subjectId === ref.was.subjectId);
  return classOfEdit(ref, classes) ?? ofSubject.find(({ type }) => type === ref.was.type) ?? ofSubject[0];
}
