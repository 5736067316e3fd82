// What a form or a file makes of the student's own exams.
import type { Exam, OwnExam, TermDates } from "@/lib/model/dates";
import { sittingOf } from "./exams";
import { mergeExams, papersOfCourse } from "./merge-exams";
import { ownExamKey, plainPaper, type ShownExam } from "./own-exams";

/** Adds an exam where `shown` is null, removes that one where `typed` is null, and else corrects it. */
export function withTypedExam(
  own: readonly OwnExam[],
  shown: ShownExam | null,
  typed: OwnExam | null,
): OwnExam[] {
  const others = own.filter((exam) => ownExamKey(exam) !== shown?.entry);
  const was = shown && (shown.entry ? shown.was : [plainPaper(shown)]);
  if (typed) return [...others, { ...typed, typed: true, ...(was && { was }) }];
  return was ? [...others, { ...was[0]!, typed: true, was, removed: true }] : others;
}

/** A file's papers take the place of the same courses' in the same test, be those published or from earlier files. */
export function withExamsFile(
  own: readonly OwnExam[],
  papers: readonly Exam[],
  published: readonly Exam[],
  dates: TermDates | null,
): OwnExam[] {
  const earlier = own.filter(({ typed }) => !typed);
  const merged = mergeExams(earlier, papers, dates);
  const added = merged.filter((paper) => !earlier.includes(paper));
  const says = (list: Exam[]) => list.map((exam) => [exam.date, exam.start, exam.end]).join();
  const overPublished = added.flatMap((paper): OwnExam[] => {
    const was = papersOfCourse(paper, published, dates);
    if (!was[0]) return [paper];
    if (says(was) === says(papersOfCourse(paper, added, dates))) return [];
    // The published code and name find the student's subject best.
    const { code, name } = was[0];
    return [
      {
        ...paper,
        code: code.length > paper.code.length ? code : paper.code,
        name: paper.name === paper.code ? name : paper.name,
        was: was.map(plainPaper),
      },
    ];
  });
  // Whoever opens a file with a paper that they once removed wants it back.
  const isInFile = (exam: OwnExam) => papers.some((paper) => sittingOf(paper) === sittingOf(exam));
  const typed = own.filter((exam) => exam.typed && !(exam.removed && isInFile(exam)));
  return [...typed, ...earlier.filter((paper) => merged.includes(paper)), ...overPublished];
}
