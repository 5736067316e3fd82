import type { ClassFacts } from "@/lib/model/catalog";
import { bySlot } from "@/lib/model/time";
import type { WeekRevision } from "@/lib/model/week";
import { reconcile } from "./reconcile";

export type Difference = "moved" | "room" | "teacher";

export type Change<Item extends ClassFacts = ClassFacts> =
  | { kind: "added"; item: Item }
  | { kind: "removed"; item: Item }
  | { kind: "changed"; item: Item; was: Item; differences: Difference[] };

export function differencesOf(was: ClassFacts, now: ClassFacts): Difference[] {
  const room = (mark: ClassFacts) => mark.room?.replace(/\s/g, "").toUpperCase();
  const teachers = (mark: ClassFacts) => [...mark.teachers].sort().join().toUpperCase();
  const differs: Record<Difference, boolean> = {
    moved: bySlot(was, now) !== 0,
    room: room(was) !== room(now),
    teacher: teachers(was) !== teachers(now),
  };
  return (Object.keys(differs) as Difference[]).filter((difference) => differs[difference]);
}

/** What a student would notice between two weeks, in the week's order. */
export function changesBetween<Item extends ClassFacts>(
  old: readonly Item[],
  next: readonly Item[],
): Change<Item>[] {
  const { pairs, removed, added } = reconcile(old, next);
  const changes: Change<Item>[] = [
    ...pairs
      .map(([was, item]) => ({ kind: "changed" as const, item, was, differences: differencesOf(was, item) }))
      .filter(({ differences }) => differences.length > 0),
    ...removed.map((item) => ({ kind: "removed" as const, item })),
    ...added.map((item) => ({ kind: "added" as const, item })),
  ];
  return changes.sort((a, b) => bySlot(a.item, b.item));
}

/** What each revision after the first changed, the oldest first. */
export function changesOfRevisions(
  revisions: readonly WeekRevision[],
): { date: string; changes: Change[] }[] {
  return revisions.flatMap(({ date, classes }, at) =>
    at > 0 && date ? [{ date, changes: changesBetween(revisions[at - 1]!.classes, classes) }] : [],
  );
}
