import type { BaseWeek } from "@/lib/model/week";
import { termOrder, type SheetRef } from "./find-sheet";

/** The sheet of a later term that this week's student would move on to. */
export function nextTermsSheet({ link, sample }: BaseWeek, refs: readonly SheetRef[]): SheetRef | undefined {
  if (link.term === null) return undefined;
  const current = { id: link.term, sample };
  const newer = refs.filter(
    ({ term, sheet }) => sheet.campus === link.campus && termOrder(term) > termOrder(current),
  );
  // An odd term begins the next year of study.
  const year = (link.year ?? 0) + Number(!sample && newer[0]?.term.id.startsWith("ODD"));
  return (
    newer.find(({ sheet }) => sheet.year === year) ?? newer.find(({ sheet }) => sheet.year === link.year)
  );
}
