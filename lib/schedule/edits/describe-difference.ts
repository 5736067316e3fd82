import type { ClassFacts } from "@/lib/model/catalog";
import type { Clock } from "@/lib/model/time";
import { describeSlot } from "@/lib/schedule/calendar/describe";
import type { Difference } from "@/lib/schedule/revisions/changes";

/** A class of a week has its teachers' names. One of a catalog has only their initials. */
type NamedClass = ClassFacts & { teacherNames?: string[] };

const namesOf = ({ teachers, teacherNames }: NamedClass) =>
  (teacherNames?.length ? teacherNames : teachers).join(", ");

/** "G1 → G9", or "Dr. Asha Rao → Dr. Tara Nair". */
export function describeDifference(
  difference: Difference,
  was: NamedClass,
  now: NamedClass,
  clock: Clock,
): string {
  // Two teachers may share a name, and then only their initials tell them apart.
  const teacherOf = (item: NamedClass) =>
    namesOf(was) === namesOf(now) ? `${namesOf(item)} (${item.teachers.join(", ")})` : namesOf(item);
  const told = (item: NamedClass) =>
    ({ moved: describeSlot(item, clock), room: item.room, teacher: teacherOf(item) })[difference] || "none";
  return `${told(was)} → ${told(now)}`;
}
