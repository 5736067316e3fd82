import type { Catalog } from "@/lib/model/catalog";
import type { Link } from "@/lib/model/link";
import type { Plan } from "@/lib/model/plan";
import { findSheet, sheetRefs, type LinkFault } from "@/lib/schedule/week/find-sheet";
import { TermError } from "@/lib/terms/format/error";
import { catalogOf, planOf, servedSheet, summaryOf, type ServedSheet } from "./load-parts";
import { servedTerms } from "./served-terms";

export interface LinkedPlan extends ServedSheet {
  catalog: Catalog;
  plan: Plan;
}

function errorOf({ field, kind, message }: LinkFault): TermError {
  if (kind === "unavailable") return new TermError(kind, message);
  if (kind === "missing") return new TermError("bad_parameter", message);
  return new TermError(field === "term" || field === "batch" ? `unknown_${field}` : "unknown_sheet", message);
}

/** The catalog and plan that a link means, both of one revision. Rejects with a TermError. */
export async function resolvePlan(link: Link): Promise<LinkedPlan> {
  const { terms, unavailable } = await servedTerms();
  const found = findSheet(sheetRefs(terms.map(summaryOf)), link, unavailable);
  if (found.fault) throw errorOf(found.fault);
  const served = servedSheet(
    terms.find(({ id }) => id === found.ref.term.id)!,
    found.ref.sheet.id,
  );
  return { ...served, catalog: await catalogOf(served), plan: await planOf(served, found.batch) };
}
