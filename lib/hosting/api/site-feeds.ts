// A static site's feeds. A calendar app asks for the address that it was given for good, so each address that any
// kept revision gave is written, with what it means today.
import { feedFiles, type FeedFile, type PlannedSheet } from "@/lib/export/feed-files";
import { batchesWithPlans } from "@/lib/model/batches";
import type { Offer, Section } from "@/lib/model/catalog";
import type { Picks } from "@/lib/model/link";
import type { SheetSummary, TermSummary } from "@/lib/model/summary";
import { knownDates, datesOfSheet } from "@/lib/schedule/calendar/term-dates";
import { batchIn } from "@/lib/schedule/week/other-revision";
import { revisionsOf } from "@/lib/terms/format/manifest";
import {
  calendarOf,
  catalogOf,
  findServedSheet,
  planOf,
  type ServedSheet,
} from "@/lib/terms/server/load-parts";
import { historyOf, weekRevisions, type LinkedPlan } from "@/lib/terms/server/resolve-plan";
import { feedOf } from "./feed";

export const plannedBatches = (sheet: Pick<SheetSummary, "batches" | "labGroups">): (string | null)[] =>
  sheet.batches.length > 0 ? batchesWithPlans(sheet) : [null];

const sectionsOf = (offers: Offer[]): Section[] =>
  offers.flatMap(({ choices }) => choices.flatMap(({ sections }) => sections));

/**
 * A section's id is made from its batches or its teacher, so CS211.T.AB becomes CS211.T.CD when the teacher changes.
 * Its classes keep their `uid`s, and tell which section and subject it now is.
 */
function picksNow({ subjectId, picks }: FeedFile, was: PlannedSheet, now: PlannedSheet): Picks {
  const twinsOf = (ids: string[]) => {
    const uids = was.catalog.classes.flatMap(({ id, uid }) => (uid && ids.includes(id) ? uid : []));
    return now.catalog.classes.filter(({ uid }) => uid && uids.includes(uid));
  };
  const known = sectionsOf(now.plan.offers);
  const sections = picks.sections.flatMap((id) => {
    if (known.some((section) => section.id === id)) return id;
    const old = sectionsOf(was.plan.offers).filter((section) => section.id === id);
    const twins = twinsOf(old.flatMap(({ classIds }) => classIds));
    const heirs = known.filter(({ classIds }) => twins.some((twin) => classIds.includes(twin.id)));
    // The old id still picks the section in the revisions that had it.
    return [id, ...heirs.map((heir) => heir.id)];
  });
  if (subjectId === null) return { ...picks, sections };
  const ofSubject = was.catalog.classes.filter((item) => item.subjectId === subjectId);
  const respelled = twinsOf(ofSubject.map(({ id }) => id)).map((twin) => twin.subjectId);
  const core = now.plan.offers.filter(({ role }) => role === "core").map((offer) => offer.subjectId);
  return {
    ...picks,
    sections,
    selectedSubjects: [...new Set([subjectId, ...respelled])],
    without: [...new Set([...picks.without, ...core])],
  };
}

const open = async (served: ServedSheet, batch: string | null): Promise<LinkedPlan> => ({
  ...served,
  catalog: await catalogOf(served),
  plan: await planOf(served, batch),
});

/** The feed at an address that the revision `was` gave. */
async function feedAt(file: FeedFile, was: LinkedPlan, current: ServedSheet) {
  const batch = batchIn(await catalogOf(current), was.plan.batch);
  if (batch === undefined) {
    // The batch is gone. Its past classes stay in the subscriber's calendar, and no more come.
    const weeks = await weekRevisions(was, file.picks);
    const ended = historyOf(was).map(
      ({ date }) => weeks.find((week) => week.date === date) ?? { date, classes: [] },
    );
    return feedOf(was, file.picks, ended);
  }
  const now = await open(current, batch);
  const picks = was.sheet.version === now.sheet.version ? file.picks : picksNow(file, was, now);
  return feedOf(now, picks, await weekRevisions(now, picks));
}

export async function* siteFeeds({
  id,
  sheets,
}: TermSummary): AsyncGenerator<{ path: string; text: string }> {
  const written = new Set<string>();
  for (const summary of sheets) {
    const current = await findServedSheet(id, summary.id);
    const { term } = current;
    const dates = knownDates(datesOfSheet(await calendarOf(term), current.sheet));
    if (!dates) continue;
    const peers = sheets.filter(({ campus, year }) => campus === summary.campus && year === summary.year);
    const kept = revisionsOf(term.manifest.sheets.find((sheet) => sheet.id === summary.id)!);
    // Where two revisions give one address, the one in force says what it means, and else the later.
    for (const revision of new Set([
      kept.find(({ version }) => version === summary.version)!,
      ...kept.toReversed(),
    ])) {
      // An address names the tab only where a campus and year have several. The first may once have been alone.
      const tabs = [...(peers.length > 1 ? [revision.sheet] : []), ...(peers[0] === summary ? [null] : [])];
      for (const batch of plannedBatches(revision)) {
        const was = await open({ term, sheet: { ...revision, id: summary.id } }, batch);
        const { campus, year } = summary;
        for (const file of tabs.flatMap((sheet) => feedFiles({ term: id, campus, year, sheet }, was))) {
          if (written.has(file.path)) continue;
          written.add(file.path);
          yield { path: file.path, text: new TextDecoder().decode((await feedAt(file, was, current)).body) };
        }
      }
    }
  }
}
