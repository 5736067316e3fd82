import { batchesWithPlans, findBatch } from "@/lib/model/batches";
import { teacherOf, type Catalog, type Plan } from "@/lib/model/catalog";
import type { Picks } from "@/lib/model/link";
import type { WeekClass } from "@/lib/model/week";
import { buildWeek } from "./base-week";

/** Whose plan serves the batch in that revision. Undefined where it has no such batch. */
export function batchIn(catalog: Catalog, batch: string | null): string | null | undefined {
  if (catalog.batches.length === 0) return null;
  return findBatch(batch ?? "", batchesWithPlans(catalog)) ?? undefined;
}

/**
 * My classes in an earlier or a later revision. It may spell an elective's code or a group's label another way,
 * so the current week's classes say which are mine. They also lend their names, which later documents improve.
 */
export function classesInRevision(
  { catalog, plan }: { catalog: Catalog; plan: Plan },
  picks: Picks,
  current: readonly WeekClass[],
): WeekClass[] {
  const byUid = new Map(current.flatMap((item) => (item.uid ? [[item.uid, item] as const] : [])));
  const twinOf = ({ uid }: { uid?: string }) => byUid.get(uid ?? "");
  const respelled = catalog.classes.flatMap((item) =>
    picks.selectedSubjects.includes(twinOf(item)?.subjectId ?? "") ? item.subjectId : [],
  );
  const { classes } = buildWeek(catalog, plan, {
    ...picks,
    selectedSubjects: [...picks.selectedSubjects, ...respelled],
  });
  const settled = new Set(
    classes.filter((item) => twinOf(item)?.undecided === null).map((item) => item.undecided),
  );
  const isSettled = ({ undecided }: WeekClass) => undecided !== null && settled.has(undecided);
  return classes
    .filter((item) => !isSettled(item) || twinOf(item))
    .map((item) => {
      const twin = twinOf(item);
      const course =
        twin ?? current.find(({ subjectId, type }) => subjectId === item.subjectId && type === item.type);
      const { subject, subjectId, fullCode, question } = course ?? item;
      const { teacherNames } = twin?.teachers.join() === item.teachers.join() ? twin : item;
      const undecided = isSettled(item) ? null : item.undecided;
      return { ...item, subject, subjectId, fullCode, question, teacherNames, undecided };
    });
}

/** A faculty list names only the current revision, which may know who the bare initials of an earlier one are. */
export function withTeachersOf(current: Catalog, item: WeekClass): WeekClass {
  const teacherNames = item.teacherNames.map((name, at) =>
    name === item.teachers[at] ? (teacherOf(current, item, name)?.name ?? name) : name,
  );
  return { ...item, teacherNames };
}
