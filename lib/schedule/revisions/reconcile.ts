import { groupBy } from "@/lib/common/lists";
import { shareStudents } from "@/lib/model/batches";
import type { ClassFacts } from "@/lib/model/catalog";

export interface Reconciled<Old, New> {
  pairs: [Old, New][];
  removed: Old[];
  added: New[];
}

interface Pass {
  same: (keyof ClassFacts)[];
  /** Only where exactly one is left on each side. */
  lone?: boolean;
}

const PASSES: Pass[] = [
  { same: ["day", "start", "end", "room", "teachers", "batches"] },
  { same: ["day", "start", "room"] },
  { same: ["day", "start", "teachers"] },
  { same: ["day", "start"] },
  { same: ["day", "batches"] },
  { same: ["day"] },
  { same: ["batches"], lone: true },
  { same: [], lone: true },
];

/**
 * Pairs the classes of two revisions within a subject and type: exact matches, then the same day, then a lone
 * leftover pair. Each class ends in exactly one of the three results, and paired classes share students.
 */
export function reconcile<Old extends ClassFacts, New extends ClassFacts>(
  old: readonly Old[],
  next: readonly New[],
): Reconciled<Old, New> {
  const [removed, added] = [new Set(old), new Set(next)];
  const pairs: [Old, New][] = [];
  // A revision may spell a subject's code another way, and then its name still tells.
  for (const subject of ["subjectId", "subject"] as const) {
    for (const { same, lone } of PASSES) {
      const keyOf = (mark: ClassFacts) =>
        JSON.stringify([mark[subject], mark.type, same.map((field) => mark[field])]);
      const candidates = groupBy([...added], keyOf);
      for (const [key, group] of groupBy([...removed], keyOf)) {
        const others = candidates.get(key) ?? [];
        if (lone && (group.length > 1 || others.length > 1)) continue;
        for (const was of group) {
          const now = others.find((other) => added.has(other) && shareStudents(was.batches, other.batches));
          if (!now) continue;
          pairs.push([was, now]);
          removed.delete(was);
          added.delete(now);
        }
      }
    }
  }
  return { pairs, removed: [...removed], added: [...added] };
}
