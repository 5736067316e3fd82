import * as z from "zod/mini";
import { termDatesSchema, type TermDates } from "@/lib/calendar/term-dates";
import type { Catalog } from "@/lib/schedule/catalog";
import { linkSchema, type Link } from "@/lib/schedule/link";
import { takeOffers } from "@/lib/schedule/picks";
import type { Plan } from "@/lib/schedule/plan";
import { buildWeek, weekSchema } from "@/lib/schedule/week";
import type { SheetRef } from "./find-sheet";

/** A week before edits, with all that it takes to show it while its sheet is not at hand. */
export const baseSchema = z.object({
  /** In its plainest form, with its term. */
  link: linkSchema,
  /** A carried week came whole, in a link or from the older app: there is no sheet behind it. */
  origin: z.enum(["published", "dropped", "carried"]),
  sample: z.boolean(),
  /** The sheet's version. */
  version: z.string(),
  week: weekSchema,
  /** Whether the batch has electives to pick from. */
  hasElectives: z.boolean(),
  /** As published. */
  dates: z.nullable(termDatesSchema),
});
export type Base = z.infer<typeof baseSchema>;

export interface OpenSheet {
  ref: SheetRef;
  origin: "published" | "dropped";
  catalog: Catalog;
  plan: Plan;
  dates: TermDates | null;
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
  { ref, origin, catalog, plan, dates }: OpenSheet,
  link: Link,
  refs: readonly SheetRef[],
): Base {
  // A student of A5 stays A5, though the plan is that of every A batch.
  const batch = plan.batch === null ? null : /\d/.test(plan.batch) ? plan.batch : link.batch;
  return {
    link: { ...linkToSheet(ref, refs), batch, ...takeOffers(catalog, plan, link).picks },
    origin,
    sample: ref.term.sample,
    version: ref.sheet.version,
    week: buildWeek(catalog, plan, link),
    hasElectives: plan.offers.some(({ role }) => role === "elective"),
    dates,
  };
}
