import { batchesWithPlans, findBatch, nearestBatches } from "@/lib/model/batches";
import { isSameCampus } from "@/lib/model/campus";
import { termName, type Link } from "@/lib/model/link";
import type { SheetSummary, TermSummary } from "@/lib/model/summary";

export interface SheetRef<Sheet extends SheetSummary = SheetSummary> {
  term: Pick<TermSummary, "id" | "sample">;
  sheet: Sheet;
}

export interface LinkFault {
  field: "term" | "campus" | "year" | "sheet" | "batch";
  /** A missing value is a question still to be asked; an unknown one is a mistake. */
  kind: "missing" | "unknown" | "unavailable";
  message: string;
  /** Real values for the field, the likeliest first. */
  options: string[];
}

export type SheetSearch<Sheet extends SheetSummary = SheetSummary> =
  /** `batch` names the plan, and is null where the sheet has no batches. */
  | { fault: null; ref: SheetRef<Sheet>; batch: string | null }
  | { fault: LinkFault; ref: SheetRef<Sheet> | null };

/** Higher is later. EVEN26 runs from January 2026, and ODD26 from July. */
export function termOrder({ id, sample }: SheetRef["term"]): number {
  if (sample) return -1;
  const [, half, year] = /^(ODD|EVEN)(\d+)$/.exec(id) ?? [];
  return year ? (Number(year) % 100) * 2 + Number(half === "ODD") : 0;
}

/** Every sheet, the newest term first and the sample last; within a term the given order holds. */
export function sheetRefs<Sheet extends SheetSummary>(
  terms: readonly (SheetRef["term"] & { sheets: Sheet[] })[],
): SheetRef<Sheet>[] {
  return terms
    .flatMap(({ id, sample, sheets }) => sheets.map((sheet) => ({ term: { id, sample }, sheet })))
    .sort((a, b) => termOrder(b.term) - termOrder(a.term));
}

const VALUE_OF = {
  term: ({ term }: SheetRef) => term.id,
  campus: ({ sheet }: SheetRef) => sheet.campus,
  year: ({ sheet }: SheetRef) => String(sheet.year),
  sheet: ({ sheet }: SheetRef) => sheet.sheet,
};

function faultOf(field: LinkFault["field"], value: string | number | null, options: string[]): LinkFault {
  const choose =
    options.length === 0
      ? "No timetable is published."
      : `Choose ${options.length > 1 ? "one of " : ""}${options.join(", ")}.`;
  return value === null
    ? { field, kind: "missing", message: `The ${field} is missing. ${choose}`, options }
    : { field, kind: "unknown", message: `There is no ${field} “${value}” here. ${choose}`, options };
}

export const whyUnavailable = (term: string): string =>
  `The timetable of ${termName(term)} cannot be read just now. Try again later.`;

/**
 * The sheet and plan that a link means, or the first field that stands in the way. A link that may mean one of the
 * `unavailable` terms is not given an older term's week.
 */
export function findSheet<Sheet extends SheetSummary>(
  refs: readonly SheetRef<Sheet>[],
  link: Link,
  unavailable: readonly string[] = [],
): SheetSearch<Sheet> {
  const found = search(refs, link);
  const mayMean = (id: string) =>
    link.term === null
      ? link.year !== null && (!found.ref || termOrder({ id, sample: false }) > termOrder(found.ref.term))
      : !found.ref && link.term.toUpperCase() === id;
  const term = unavailable.find(mayMean);
  if (!term) return found;
  return {
    fault: { field: "term", kind: "unavailable", message: whyUnavailable(term), options: [] },
    ref: null,
  };
}

function search<Sheet extends SheetSummary>(
  refs: readonly SheetRef<Sheet>[],
  link: Link,
): SheetSearch<Sheet> {
  const plain = (text: string) => text.trim().toUpperCase();
  const isSameText = (a: string, b: string) => plain(a) === plain(b);
  let left = refs;
  for (const field of ["term", "campus", "year", "sheet"] as const) {
    const value = link[field];
    if (value === null && (field === "term" || field === "sheet")) continue;
    const isSame = field === "campus" ? isSameCampus : isSameText;
    const matching = left.filter((ref) => value !== null && isSame(VALUE_OF[field](ref), String(value)));
    // A revision may rename its tab; where there is only one, old links still mean it.
    if (field === "sheet" && matching.length === 0 && left.length === 1) continue;
    if (matching.length === 0) {
      return { fault: faultOf(field, value, [...new Set(left.map(VALUE_OF[field]))]), ref: null };
    }
    left = matching;
  }

  const newest = left.filter(({ term }) => term.id === left[0]?.term.id);
  const batchIn = ({ sheet }: SheetRef) =>
    link.batch === null ? null : findBatch(link.batch, batchesWithPlans(sheet));
  const ref = newest.length === 1 ? newest[0] : newest.find(batchIn);
  if (!ref) return { fault: faultOf("sheet", null, newest.map(VALUE_OF.sheet)), ref: null };

  const { batches } = ref.sheet;
  const batch = batchIn(ref);
  if (batch !== null || batches.length === 0) return { fault: null, ref, batch };
  const options = link.batch === null ? batches : nearestBatches(link.batch, batches);
  return { fault: faultOf("batch", link.batch, options), ref };
}
