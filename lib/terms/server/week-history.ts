import type { Picks } from "@/lib/model/link";
import type { WeekRevision } from "@/lib/model/week";
import { everInForce } from "@/lib/schedule/revisions/in-force";
import { buildWeek } from "@/lib/schedule/week/build-week";
import { batchIn, classesInRevision } from "@/lib/schedule/week/other-revision";
import { revisionsOf, type Revision } from "@/lib/terms/format/manifest";
import { catalogOf, planOf, type ServedSheet } from "./load-parts";
import type { LinkedPlan } from "./resolve-plan";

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
