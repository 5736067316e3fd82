// A static site cannot read a query, so its feeds are files: a batch's core, and each elective, for each answer to
// their questions of section. A student subscribes to those that make up their week.
import { NO_PICKS, type Link, type Picks } from "@/lib/model/link";
import type { Offer, Plan } from "@/lib/model/plan";
import { batchPath } from "@/lib/share/batch-page";

// Past this, only the feed with every group is written.
const MAX_COMBINATIONS = 32;

export interface FeedFile {
  path: string;
  /** Null for the core. */
  subjectId: string | null;
  picks: Picks;
}

/** Every way to answer these offers' questions: each with no group, one, or all. */
function answersTo(offers: Offer[]): string[][] {
  const questions = offers
    .flatMap(({ choices }) => choices)
    .map(({ sections }) => sections.map(({ id }) => id));
  // The subjects of a batch with lab groups all ask the same question.
  const distinct = [...new Map(questions.map((ids) => [ids.join(), ids])).values()];
  if (distinct.reduce((count, ids) => count * (ids.length + 2), 1) > MAX_COMBINATIONS) return [[]];
  return distinct.reduce<string[][]>(
    (all, ids) =>
      all.flatMap((so) => [[], ...ids.map((id) => [id]), ids].map((answer) => [...so, ...answer])),
    [[]],
  );
}

const asFileName = (id: string) => id.replace(/[^\w.-]/gu, (char) => `_${char.codePointAt(0)?.toString(16)}`);

export function feedFiles(sheet: Pick<Link, "term" | "campus" | "year" | "sheet">, plan: Plan): FeedFile[] {
  const batch = [plan.batch ?? "all", sheet.sheet && asFileName(sheet.sheet)].filter(Boolean).join("-");
  const folder = batchPath({ ...sheet, batch })?.replace("/week/", "/feeds/");
  if (!folder) return [];
  const core = plan.offers.filter(({ role }) => role === "core");
  const filesOf = (subjectId: string | null, offers: Offer[], picks: Picks) =>
    answersTo(offers).map((sections) => ({
      path: `${folder}${[subjectId ?? "core", ...sections].map(asFileName).join("~")}.ics`,
      subjectId,
      picks: { ...picks, sections },
    }));
  const without = core.map(({ subjectId }) => subjectId);
  return [
    ...filesOf(null, core, NO_PICKS),
    ...plan.offers
      .filter(({ role }) => role === "elective")
      .flatMap((offer) =>
        filesOf(offer.subjectId, [offer], { ...NO_PICKS, selectedSubjects: [offer.subjectId], without }),
      ),
  ];
}

/** The files that make up this week: for its core and each elective, the one that has most of its answers. */
export function feedFilesOfWeek(link: Link, plan: Plan): FeedFile[] {
  const fitting = feedFiles(link, plan)
    .filter(({ subjectId }) => subjectId === null || link.selectedSubjects.includes(subjectId))
    .filter(({ picks }) => picks.sections.every((id) => link.sections.includes(id)))
    .sort((a, b) => a.picks.sections.length - b.picks.sections.length);
  const best = new Map(fitting.map((file) => [file.subjectId, file]));
  return [...best.values()];
}
