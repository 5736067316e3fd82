import type { Catalog, Plan } from "@/lib/model/catalog";
import type { Link, Picks } from "@/lib/model/link";
import type { WeekRevision } from "@/lib/model/week";
import { everInForce } from "@/lib/schedule/revisions/in-force";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { findSheet, sheetRefs, type LinkFault } from "@/lib/schedule/week/find-sheet";
import { batchIn, classesInRevision } from "@/lib/schedule/week/other-revision";
import { TermError } from "@/lib/terms/format/error";
import { revisionsOf, type Revision } from "@/lib/terms/format/manifest";
import { catalogOf, planOf, servedSheet, summaryOf, type ServedSheet } from "./load-parts";
import { servedTerms } from "./served-terms";

/** Each revision of the sheet that holds on some day, the oldest first. */
export function historyOf({ term, sheet }: ServedSheet): Revision[] {
  return everInForce(revisionsOf(term.manifest.sheets.find(({ id }) => id === sheet.id)!));
}

/** A link's week in each of them. One that lacks its batch is left out. */
export async function weekRevisions(linked: LinkedPlan, picks: Picks): Promise<WeekRevision[]> {
  const current = buildWeek(linked.catalog, linked.plan, picks).classes;
  const weeks = historyOf(linked).map(async (revision): Promise<WeekRevision[]> => {
    const { date, version } = revision;
    if (version === linked.sheet.version) return [{ date, classes: current }];
    const served = { term: linked.term, sheet: { ...revision, id: linked.sheet.id } };
    const catalog = await catalogOf(served);
    const itsBatch = batchIn(catalog, linked.plan.batch);
    if (itsBatch === undefined) return [];
    return [
      { date, classes: classesInRevision({ catalog, plan: await planOf(served, itsBatch) }, picks, current) },
    ];
  });
  return (await Promise.all(weeks)).flat();
}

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
