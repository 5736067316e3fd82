// The term's exams are three layers: the published papers, those of the student's own files, and what they typed.
// `exam.was` is the published paper that the student edited. If the publisher moves it, the new time wins.
import type { Exam, OwnExam, TermDates } from "@/lib/model/dates";
import { bySitting, sittingOf } from "./exams";
import { papersOfCourse } from "./merge-exams";

export interface ShownExam extends OwnExam {
  /** The `ownExamKey` of the typed entry that it comes from. */
  entry?: string;
  /** The sitting that the student had, where the date sheet has since given another. */
  movedFrom?: Pick<Exam, "date" | "start">;
}

export const ownExamKey = (exam: OwnExam): string => [sittingOf(exam), exam.typed, exam.removed].join();

const isAt = (a: Exam, b: Exam): boolean => a.date === b.date && a.start === b.start;

export function plainPaper({ code, name, date, start, end }: Exam): Exam {
  return { code, name, date, start, end };
}

/** The student's paper over the ones that are listed for it now. Null where it adds nothing to them. */
function overListed(own: OwnExam, listed: Exam[], isUnmoved: boolean): ShownExam | null {
  const [now, was] = [listed[0]!, own.was?.[0]];
  // An end that the student left alone, or never typed, is the published one.
  const end = own.end === (was?.end ?? null) && own.start === now.start ? now.end : own.end;
  const name = own.name === was?.name ? now.name : own.name;
  const shown = { ...own, name, end, was: listed.map(plainPaper) };
  if (isUnmoved) return shown;
  if (own.removed) return null;
  const hadOwnSitting = !(was && isAt(own, was)) && !isAt(own, now);
  return {
    ...shown,
    date: now.date,
    start: now.start,
    // An end belongs to its start.
    end: own.typed && own.start === now.start ? end : now.end,
    ...(hadOwnSitting && { movedFrom: { date: own.date, start: own.start } }),
  };
}

function layOver(
  below: readonly ShownExam[],
  layer: readonly OwnExam[],
  dates: TermDates | null,
): ShownExam[] {
  if (layer.length === 0) return [...below];
  const sittings = new Map(below.map((exam) => [sittingOf(exam), exam]));
  const covered = new Set<string>();
  const shown = layer.flatMap((paper): ShownExam[] => {
    const own = paper.typed ? { ...paper, entry: ownExamKey(paper) } : paper;
    const originals = own.was ?? [own];
    const asTheyWere = originals.map(
      (was) =>
        sittings.get(sittingOf(was)) ?? papersOfCourse(was, below, dates).find((now) => isAt(now, was)),
    );
    const isUnmoved = asTheyWere.every((exam) => exam !== undefined);
    // A paper that was only typed may be a quiz beside the listed one, so it never stands for another sitting.
    const mayHaveMoved = own.was !== undefined || !own.typed;
    const listed = isUnmoved
      ? asTheyWere
      : mayHaveMoved
        ? papersOfCourse(originals[0]!, below, dates).slice(0, 1)
        : [];
    if (listed.length === 0) return own.removed ? [] : [own];
    // A copy of a published paper adds nothing to it, unless it knows the end.
    if (isUnmoved && !own.was && !own.typed && (listed[0]!.end || !own.end)) return [];
    const result = overListed(own, listed, isUnmoved);
    if (!result) return [];
    for (const exam of listed) covered.add(sittingOf(exam));
    return own.removed ? [] : [result];
  });
  const once = new Map(shown.map((exam) => [ownExamKey(exam), exam]));
  return [...below.filter((exam) => !covered.has(sittingOf(exam))), ...once.values()].sort(bySitting);
}

/** Every exam of the term, as the student has them. */
export function examsWithChanges(
  published: readonly Exam[],
  own: readonly OwnExam[],
  dates: TermDates | null,
): ShownExam[] {
  const layer = (isTyped: boolean) => own.filter(({ typed = false }) => typed === isTyped);
  return layOver(layOver(published, layer(false), dates), layer(true), dates);
}
