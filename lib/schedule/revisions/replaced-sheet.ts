import { isSameCampus } from "@/lib/model/campus";
import type { Catalog } from "@/lib/model/catalog";

const plain = (text: string | null) => text?.trim().toUpperCase();

/** The share of the shorter list that the other has too. */
function shared(a: readonly string[], b: readonly string[]): number {
  return a.filter((item) => b.includes(item)).length / Math.max(1, Math.min(a.length, b.length));
}

export function likeness(a: Catalog, b: Catalog): number {
  const subjectsOf = ({ subjects }: Catalog) => subjects.map(({ id }) => id);
  return shared(subjectsOf(a), subjectsOf(b));
}

function couldRevise(was: Catalog, now: Catalog): boolean {
  const sameStudents = !was.batches.length || !now.batches.length || shared(was.batches, now.batches) > 0;
  return (
    was.term === now.term && isSameCampus(was.campus, now.campus) && was.year === now.year && sameStudents
  );
}

interface Sheet {
  catalog: Catalog;
}

const SIGNS_OF_A_REVISION = [
  (was: Catalog, now: Catalog) => plain(was.sheet) === plain(now.sheet),
  // Two tabs of one workbook are never revisions of each other.
  (was: Catalog, now: Catalog) => was.fileHash !== now.fileHash && likeness(was, now) >= 0.5,
];

/**
 * What each incoming sheet replaces, for a drop and for `import` alike: the sheet with its tab's name, else one
 * with half its subjects, whose tab was renamed. Sheets for other batches or other subjects stand side by side.
 * Each item of `files` is one file's sheets. Files count in order, so a later one can replace an earlier one's.
 */
export function findReplaced<Old extends Sheet, New extends Sheet>(
  existing: readonly Old[],
  files: readonly (readonly New[])[],
): Map<New, Old | New> {
  const replaced = new Map<New, Old | New>();
  const standing = new Set<Old | New>(existing);
  for (const sheets of files) {
    for (const isRevision of SIGNS_OF_A_REVISION) {
      for (const now of sheets.filter((sheet) => !replaced.has(sheet))) {
        const [best] = [...standing]
          .filter(({ catalog }) => couldRevise(catalog, now.catalog) && isRevision(catalog, now.catalog))
          .sort((a, b) => likeness(b.catalog, now.catalog) - likeness(a.catalog, now.catalog));
        if (!best) continue;
        replaced.set(now, best);
        standing.delete(best);
      }
    }
    for (const sheet of sheets) standing.add(sheet);
  }
  return replaced;
}
