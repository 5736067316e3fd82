import { naturalOrder } from "@/lib/common/lists";
import { isSameCampus } from "@/lib/model/campus";
import { NO_PICKS, type Link } from "@/lib/model/link";
import { contains, teachingMonths } from "@/lib/model/date";
import { findSheet, type SheetRef } from "./find-sheet";

export type SheetField = "campus" | "year" | "term" | "sheet";

const inOrder = (values: string[]) => [...new Set(values)].sort(naturalOrder);

/** What the form offers for each field, given the fields before it. */
export function sheetOptions(refs: readonly SheetRef[], link: Link): Record<SheetField, string[]> {
  const ofCampus = refs.filter(({ sheet }) => isSameCampus(sheet.campus, link.campus));
  const ofYear = ofCampus.filter(({ sheet }) => sheet.year === link.year);
  const term = link.term ?? ofYear[0]?.term.id;
  return {
    campus: inOrder(refs.map(({ sheet }) => sheet.campus)),
    year: inOrder(ofCampus.map(({ sheet }) => String(sheet.year))),
    term: [...new Set(ofYear.map((ref) => ref.term.id))],
    sheet: ofYear.filter((ref) => ref.term.id === term).map(({ sheet }) => sheet.sheet),
  };
}

/** What a choice changes in the link: the field, and whatever no longer fits it. */
export function chooseSheetField(
  refs: readonly SheetRef[],
  link: Link,
  field: SheetField,
  value: string,
  today: string,
): Partial<Link> {
  const next: Link = { ...link, sheet: null, [field]: field === "year" ? Number(value) : value };
  if (!sheetOptions(refs, next).year.includes(String(next.year))) next.year = null;

  const { term: terms } = sheetOptions(refs, next);
  const isReal = refs.some(({ term }) => term.id === next.term && !term.sample);
  const termStays = field === "term" || field === "sheet" || (isReal && terms.includes(next.term ?? ""));
  // The next term may be out while this one is still taught. Between terms, the newest is the one.
  const isTaught = (term: string) => contains(teachingMonths(term) ?? { from: "", to: "" }, today);
  if (!termStays) next.term = terms.find(isTaught) ?? terms[0] ?? null;

  // Mending a bad value keeps the batch and subjects; leaving a real sheet for another drops its subjects.
  const [before, after] = [findSheet(refs, link).ref, findSheet(refs, next)];
  const { term, campus, year, sheet } = next;
  if (!before || before === after.ref) return { term, campus, year, sheet };
  const batchStays = field === "term" && after.fault === null;
  return { term, campus, year, sheet, batch: batchStays ? link.batch : null, ...NO_PICKS };
}
