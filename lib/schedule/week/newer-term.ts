import type { BaseWeek } from "@/lib/model/week";
import { termOrder, type SheetRef } from "./find-sheet";

/** The sheet of a later term that this week's student would move on to. */
export function nextTermsSheet({ link, sample }: BaseWeek, refs: readonly SheetRef[]): SheetRef | undefined {
  if (link.term === null) return undefined;
  const current = termOrder({ id: link.term, sample });
  // Each odd term begins the next year of study. The sample, and a term with a name of its own, count none.
  const yearsUntil = (order: number) =>
    current > 0 ? Math.floor((order + 1) / 2) - Math.floor((current + 1) / 2) : 0;
  return refs.find(
    ({ term, sheet }) =>
      sheet.campus === link.campus &&
      termOrder(term) > current &&
      sheet.year === (link.year ?? 0) + yearsUntil(termOrder(term)),
  );
}
