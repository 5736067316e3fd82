import type { Catalog } from "@/lib/model/catalog";
import type { Link } from "@/lib/model/link";
import type { Plan } from "@/lib/model/plan";
import { TermError } from "@/lib/terms/format/error";
import { SAMPLE_TERM } from "@/lib/terms/format/manifest";
import { findSheet, sheetRefs, type LinkFault } from "@/lib/week/find-sheet";
import { catalogOf, planOf, type ServedSheet } from "./load-parts";
import { servedTerms } from "./served-terms";

export interface LinkedPlan extends ServedSheet {
  catalog: Catalog;
  plan: Plan;
}

function errorOf({ field, kind, message }: LinkFault): TermError {
  if (kind === "missing") return new TermError("bad_parameter", message);
  return new TermError(field === "term" || field === "batch" ? `unknown_${field}` : "unknown_sheet", message);
}

/** The catalog and plan that a link means, both of one revision. Rejects with a TermError. */
export async function resolvePlan(link: Link): Promise<LinkedPlan> {
  const terms = await servedTerms();
  const refs = sheetRefs(
    terms.map(({ id, manifest }) => ({ id, sample: id === SAMPLE_TERM, sheets: manifest.sheets })),
  );
  const found = findSheet(refs, link);
  if (found.fault) throw errorOf(found.fault);
  const served = { term: terms.find(({ id }) => id === found.ref.term.id)!, sheet: found.ref.sheet };
  return { ...served, catalog: await catalogOf(served), plan: await planOf(served, found.batch) };
}
