import { isSameCampus } from "@/lib/model/campus";
import type { Catalog } from "@/lib/model/catalog";

const plain = (text: string | null) => text?.trim().toUpperCase();

/** The share of the shorter list that the other has too. */
function shared(a: readonly string[], b: readonly string[]): number {
  return a.filter((item) => b.includes(item)).length / Math.max(1, Math.min(a.length, b.length));
}

function likeness(a: Catalog, b: Catalog): number {
  const subjectsOf = ({ subjects }: Catalog) => subjects.map(({ id }) => id);
  return shared(subjectsOf(a), subjectsOf(b));
}

function couldRevise(was: Catalog, now: Catalog): boolean {
  const sameStudents = !was.batches.length || !now.batches.length || shared(was.batches, now.batches) > 0;
  return isSameCampus(was.campus, now.campus) && was.year === now.year && sameStudents;
}

/**
 * For each sheet of one file, the published sheet that it revises: the one with its tab's name, else one with
 * half its subjects, whose tab was renamed. Sheets for other batches or other subjects stand side by side.
 */
export function matchRevisions<Sheet extends { catalog: Catalog }>(
  published: readonly Sheet[],
  incoming: readonly Catalog[],
): Map<Catalog, Sheet> {
  const matches = new Map<Catalog, Sheet>();
  const tests = [
    (was: Catalog, now: Catalog) => plain(was.sheet) === plain(now.sheet),
    // Two tabs of one workbook are never revisions of each other.
    (was: Catalog, now: Catalog) => was.fileHash !== now.fileHash && likeness(was, now) >= 0.5,
  ];
  for (const test of tests) {
    for (const now of incoming.filter((catalog) => !matches.has(catalog))) {
      const [best] = published
        .filter((sheet) => ![...matches.values()].includes(sheet))
        .filter(({ catalog }) => couldRevise(catalog, now) && test(catalog, now))
        .sort((a, b) => likeness(b.catalog, now) - likeness(a.catalog, now));
      if (best) matches.set(now, best);
    }
  }
  return matches;
}
