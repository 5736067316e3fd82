import type { SheetSummary } from "@/lib/model/summary";

interface Dated {
  date: string | null;
}

/** Of revisions in order, the one that holds on a day. The first holds from the term's start. */
export function inForceOn<Revision extends Dated>(revisions: readonly Revision[], day: string): Revision {
  return revisions.findLast(({ date }) => date !== null && date <= day) ?? revisions[0]!;
}

/** Leaves out each revision that another replaced on the same day. */
export function everInForce<Revision extends Dated>(revisions: readonly Revision[]): Revision[] {
  return revisions.filter(({ date }, at) => date === null || date !== revisions[at + 1]?.date);
}

/** A static site lists a sheet as it was when the site was written. A revision may have come into force since. */
export function sheetOn(sheet: SheetSummary, day: string): SheetSummary {
  const { date, version, batches, labGroups } = inForceOn(
    sheet.revisions ?? [{ date: null, version: "" }],
    day,
  );
  return batches && date ? { ...sheet, version, batches, labGroups, asOf: date } : sheet;
}

/**
 * A revision that came after the last day of classes has no day of its own, so it can only be meant to correct the
 * one that the term ended on, and takes its place.
 */
export function heldInTerm<Revision extends Dated>(
  revisions: readonly Revision[],
  lastDay: string | undefined,
  today: string,
): readonly Revision[] {
  if (!lastDay || today <= lastDay) return revisions;
  const [last, current] = [inForceOn(revisions, lastDay), inForceOn(revisions, today)];
  if (last === current) return revisions;
  return [...revisions.slice(0, revisions.indexOf(last)), { ...current, date: last.date }];
}
