import type { Catalog } from "@/lib/schedule/catalog";
import type { Link } from "@/lib/schedule/link";
import type { Plan } from "@/lib/schedule/plan";
import { TermError } from "./error";
import { findSheet, sheetRefs, type LinkFault } from "./find-sheet";
import { SAMPLE_TERM } from "./format";
import { servedTerms } from "./served-terms";
import { catalogOf, planOf, type ServedSheet } from "./store";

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
