// A static site cannot read a query, so its feeds are files: a batch's core, and each elective, for each answer to
// their questions. A student subscribes to those that make up their week.
import type { Offer } from "@/lib/model/catalog";
import type { TermDates } from "@/lib/model/dates";
import { countPicks, NO_PICKS, type Link, type Picks } from "@/lib/model/link";
import { addMonths, halfYearOfTerm } from "@/lib/model/date";
import type { OpenSheet } from "@/lib/schedule/week/base-week";
import { batchPath } from "@/lib/student/share/batch-page";

// With more combinations of answers than this, only the feed that answers none of them is written.
const MAX_COMBINATIONS = 32;

export interface FeedFile {
  path: string;
  /** Null for the core. */
  subjectId: string | null;
  picks: Picks;
}

/** A static site has no feeds for such a term. One without a calendar ends with its half-year. */
export function endedOverAYearAgo(term: string, dates: TermDates | null, today: string): boolean {
  const end = dates && !dates.unknown ? dates.lastDay : halfYearOfTerm(term)?.to;
  return end !== undefined && addMonths(end, 12) < today;
}

export type PlannedSheet = Pick<OpenSheet, "catalog" | "plan">;
type Answers = Pick<Picks, "sections" | "courses">;

/** Every way to take one answer from each question. Null where there are too many. */
function combinations(questions: string[][][]): string[][] | null {
  if (questions.reduce((count, { length }) => count * length, 1) > MAX_COMBINATIONS) return null;
  return questions.reduce<string[][]>(
    (all, answers) => all.flatMap((so) => answers.map((answer) => [...so, ...answer])),
    [[]],
  );
}

/** Every combination of answers: for a section, no group, one or all; for a course, none or one. */
function answersTo(offers: Offer[], { questions = [] }: PlannedSheet["catalog"]): Answers[] {
  const choices = offers
    .flatMap((offer) => offer.choices)
    .map(({ sections }) => sections.map(({ id }) => id));
  // The subjects of a batch with lab groups all ask the same question.
  const distinct = [...new Map(choices.map((ids) => [ids.join(), ids])).values()];
  const ofSections = combinations(distinct.map((ids) => [[], ...ids.map((id) => [id]), ids])) ?? [[]];
  const asked = questions.filter(({ subjectId }) => offers.some((offer) => offer.subjectId === subjectId));
  const ofCourses = combinations(
    asked.map(({ candidates }) => [[], ...candidates.map(({ answer }) => [answer])]),
  ) ?? [[]];
  return ofSections.flatMap((sections) => ofCourses.map((courses) => ({ sections, courses })));
}

export const asFileName = (id: string): string =>
  id.replace(/[^\w.-]/gu, (char) => `_${char.codePointAt(0)?.toString(16)}`);

export function feedFiles(
  sheet: Pick<Link, "term" | "campus" | "year" | "sheet">,
  { catalog, plan }: PlannedSheet,
): FeedFile[] {
  const batch = [plan.batch ?? "all", sheet.sheet && asFileName(sheet.sheet)].filter(Boolean).join("-");
  const folder = batchPath({ ...sheet, batch })?.replace("/week/", "/feeds/");
  if (!folder) return [];
  const core = plan.offers.filter(({ role }) => role === "core");
  const filesOf = (subjectId: string | null, offers: Offer[], picks: Picks) =>
    answersTo(offers, catalog).map((answers) => ({
      path: `${folder}${[subjectId ?? "core", ...answers.sections, ...answers.courses].map(asFileName).join("~")}.ics`,
      subjectId,
      picks: { ...picks, ...answers },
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
export function feedFilesOfWeek(link: Link, sheet: PlannedSheet): FeedFile[] {
  const fitting = feedFiles(link, sheet)
    .filter(({ subjectId }) => subjectId === null || link.selectedSubjects.includes(subjectId))
    .filter(({ picks }) => picks.sections.every((id) => link.sections.includes(id)))
    .filter(({ picks }) => picks.courses.every((answer) => link.courses.includes(answer)))
    .sort((a, b) => countPicks(a.picks) - countPicks(b.picks));
  const best = new Map(fitting.map((file) => [file.subjectId, file]));
  return [...best.values()];
}
