import type { Catalog } from "@/lib/model/catalog";
import type { TermDates } from "@/lib/model/dates";
import type { Link } from "@/lib/model/link";
import type { Plan } from "@/lib/model/plan";
import type { BaseWeek } from "@/lib/model/week";
import { buildWeek } from "./build-week";
import type { SheetRef } from "./find-sheet";
import { takeOffers } from "./picks";

export interface OpenSheet {
  ref: SheetRef;
  origin: "published" | "dropped";
  catalog: Catalog;
  plan: Plan;
}

/** The sheet's own values, as a link holds them. The tab is named only where its campus and year have several. */
export function linkToSheet(
  { term, sheet }: SheetRef,
  refs: readonly SheetRef[],
): Pick<Link, "term" | "campus" | "year" | "sheet"> {
  const peers = refs.filter(
    (ref) => ref.term.id === term.id && ref.sheet.campus === sheet.campus && ref.sheet.year === sheet.year,
  );
  return {
    term: term.id,
    campus: sheet.campus,
    year: sheet.year,
    sheet: peers.length > 1 ? sheet.sheet : null,
  };
}

export function makeBase(
  { ref, origin, catalog, plan }: OpenSheet,
  link: Link,
  refs: readonly SheetRef[],
  dates: TermDates | null = null,
): BaseWeek {
  // A student of A5 stays A5, though the plan is that of every A batch.
  const batch = plan.batch === null ? null : /\d/.test(plan.batch) ? plan.batch : link.batch;
  return {
    link: { ...linkToSheet(ref, refs), batch, ...takeOffers(catalog, plan, link).picks },
    origin,
    sample: ref.term.sample,
    version: ref.sheet.version,
    ...(ref.sheet.asOf && { asOf: ref.sheet.asOf }),
    week: buildWeek(catalog, plan, link),
    hasElectives: plan.offers.some(({ role }) => role === "elective"),
    dates,
  };
}
