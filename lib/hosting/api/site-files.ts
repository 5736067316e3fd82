// The data and feeds of a static site. Each file is what a route of `serve` answers.
import type { SheetSummary } from "@/lib/model/summary";
import { sheetRefs } from "@/lib/schedule/week/find-sheet";
import { HISTORY_PATH } from "@/lib/terms/format/history";
import { datesPath, NAMES_PATH, sheetPath, TERMS_PATH, type PartPath } from "@/lib/terms/format/part-paths";
import { findServedSheet, listAllTerms } from "@/lib/terms/server/load-parts";
import { listRecentTerms } from "./batch-pages";
import { listingFeeds } from "./listing-feed";
import { getOpenApi } from "./openapi";
import { plannedBatches, siteFeeds } from "./site-feeds";
import { getCatalog, getDates, getHistory, getNames, getPlan, getPlans, getSource, getTerms } from "./terms";

export interface SiteFile {
  path: string;
  text: string;
}

async function fileOf(
  handler: typeof getPlan,
  { route, file }: PartPath,
  term = "",
  sheet = "",
): Promise<SiteFile> {
  const response = await handler(new Request(`http://site${route}`), {
    params: Promise.resolve({ term, sheet }),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${route} could not be written: ${text}`);
  return { path: decodeURIComponent(file), text };
}

/** A route that is also a folder can only be that folder's index.html, so its JSON must hold no markup. */
const asIndex = ({ text }: SiteFile, route: string): SiteFile => ({
  path: `${route}/index.html`,
  text: text.replaceAll("<", "\\u003c"),
});

/** The files of a revision that is not in force. Its source is needed too, to apply a student's corrections to it. */
async function* filesOfRevision(
  term: string,
  { id }: SheetSummary,
  version: string,
): AsyncGenerator<SiteFile> {
  const { sheet } = await findServedSheet(term, id, { revision: version });
  const wanted = { id, version, ofAnyDay: true };
  yield fileOf(getCatalog, sheetPath(term, wanted, "catalog"), term, id);
  yield fileOf(getSource, sheetPath(term, wanted, "source"), term, id);
  for (const batch of plannedBatches(sheet))
    yield fileOf(getPlan, sheetPath(term, wanted, "plan", batch), term, id);
}

export async function* siteFiles(): AsyncGenerator<SiteFile> {
  const list = await fileOf(getTerms, TERMS_PATH);
  yield* [list, asIndex(list, TERMS_PATH.route)];
  yield fileOf(getNames, NAMES_PATH);
  yield fileOf(getHistory, HISTORY_PATH);
  yield fileOf(getOpenApi, { route: "/api/openapi.json", file: "/api/openapi.json" });

  const { terms, unavailable } = await listAllTerms();
  if (unavailable.length > 0)
    throw new Error(`No site was written: ${unavailable.join(" and ")} is damaged, as the lines above say.`);
  for (const { id, datesVersion } of terms) {
    const dates = await fileOf(getDates, datesPath(id, datesVersion), id);
    yield* [dates, { ...dates, path: datesPath(id).route }];
  }
  for (const ref of sheetRefs(terms)) {
    const [term, sheet] = [ref.term.id, ref.sheet];
    const route = `/api/terms/${term}/sheets/${sheet.id}`;
    const catalog = await fileOf(getCatalog, sheetPath(term, sheet, "catalog"), term, sheet.id);
    const source = await fileOf(getSource, sheetPath(term, sheet, "source"), term, sheet.id);
    yield* [catalog, asIndex(catalog, route), source, { ...source, path: `${route}/source` }];
    yield fileOf(getPlans, sheetPath(term, sheet, "plans"), term, sheet.id);

    for (const { version } of sheet.revisions?.filter((other) => other.version !== sheet.version) ?? [])
      yield* filesOfRevision(term, sheet, version);

    for (const batch of plannedBatches(sheet))
      yield fileOf(getPlan, sheetPath(term, sheet, "plan", batch), term, sheet.id);
  }
  for (const term of await listRecentTerms()) {
    yield* siteFeeds(term);
    yield* listingFeeds(term);
  }
}
