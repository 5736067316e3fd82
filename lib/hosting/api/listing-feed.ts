// The feed of a teacher's or a room's week.
import { LRUCache } from "lru-cache";
import * as z from "zod/mini";
import { parseIfValid } from "@/lib/common/format";
import { labelOfSheet, scopeOf, sheetsOfScope, type Scope } from "@/lib/directory/campus";
import { buildDirectory, findListing } from "@/lib/directory/directory";
import type { Listing } from "@/lib/directory/on-date";
import { listingEvents, listingFeedPaths } from "@/lib/export/listing";
import type { TermSummary } from "@/lib/model/summary";
import { sheetRefs, type SheetRef } from "@/lib/schedule/week/find-sheet";
import { TermError } from "@/lib/terms/format/error";
import { calendarOf, findServedSheet, listTerms, loadCatalog } from "@/lib/terms/server/load-parts";
import { historyOf } from "@/lib/terms/server/resolve-plan";
import { feedAnswer, rationed } from "./feed";
import { route, type Answer } from "./respond";

const name = z.string().check(z.minLength(1), z.maxLength(100));
export const listingParamsSchema = z.object({
  in: name,
  at: name,
  kind: z.enum(["teacher", "room"]),
  id: name,
});

// Working out who is who takes a sector's every sheet. This holds both sectors of two terms.
const directories = new LRUCache<string, Listing[], SheetRef[]>({
  max: 4,
  async fetchMethod(_key, _stale, { context: refs }) {
    const sheets = refs.map(async (ref) => {
      const { id, campus, year } = ref.sheet;
      return {
        id,
        campus,
        year,
        label: labelOfSheet(ref, refs),
        catalog: await loadCatalog(ref.term.id, id),
      };
    });
    return buildDirectory(await Promise.all(sheets));
  },
});

const directoryOf = (refs: SheetRef[]) =>
  directories.forceFetch(refs.map(({ sheet }) => sheet.id + sheet.version).join(), { context: refs });

/** Null where the term's dates are not published. */
async function feedOf(scope: Scope, refs: SheetRef[], listing: Listing): Promise<Answer | null> {
  const served = await Promise.all(refs.map(({ sheet }) => findServedSheet(scope.in, sheet.id)));
  const { term } = served[0]!;
  const sequence = served.reduce(
    (sum, each) => sum + historyOf(each).length - 1,
    term.manifest.calendarRevision,
  );
  const events = listingEvents(listing, { scope, calendar: await calendarOf(term), sequence }, refs);
  return events && feedAnswer(events, `JIIT ${listing.name} · ${scope.in}`);
}

export const getListingFeed = route(async (query) => {
  const asked = parseIfValid(listingParamsSchema, Object.fromEntries(query));
  if (!asked)
    throw new TermError(
      "bad_parameter",
      "It takes in, at, id, and a kind of teacher or room, as /lookup does.",
    );
  const scope = { in: asked.in.toUpperCase(), at: asked.at };
  const refs = sheetsOfScope(sheetRefs(await listTerms()), scope);
  if (refs.length === 0)
    throw new TermError("unknown_sheet", `${scope.in} has no timetable at “${scope.at}”.`);
  return rationed(async () => {
    const listing = findListing(await directoryOf(refs), asked.kind, asked.id);
    if (!listing) throw new TermError("not_found", `There is no ${asked.kind} “${asked.id}” in ${scope.in}.`);
    const feed = await feedOf(scope, refs, listing);
    if (!feed)
      throw new TermError("no_dates", `The dates of ${scope.in} are not published, so it has no feed.`);
    return feed;
  });
});

/** A static site's file for each teacher and room of the term. */
export async function* listingFeeds(term: TermSummary): AsyncGenerator<{ path: string; text: string }> {
  const all = sheetRefs([term]);
  for (const at of new Set(all.map((ref) => scopeOf(ref).at))) {
    const scope = { in: term.id, at };
    const refs = sheetsOfScope(all, scope);
    for (const listing of await directoryOf(refs)) {
      const feed = ["teacher", "room"].includes(listing.kind) && (await feedOf(scope, refs, listing));
      if (feed)
        yield { path: listingFeedPaths(scope, listing).file, text: new TextDecoder().decode(feed.body) };
    }
  }
}
