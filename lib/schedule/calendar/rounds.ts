import type { Closure, TermDates } from "@/lib/model/dates";
import { contains } from "./date";
import { isListed } from "./my-exams";
import type { ShownExam } from "./own-exams";

/** The exam weeks, on or after the date, for which no date sheet is here. An exam that the student typed is not one. */
export function roundsWithoutPapers(
  dates: TermDates | null,
  exams: readonly ShownExam[],
  date: string,
): Closure[] {
  return (dates?.closures ?? []).filter(
    (round) =>
      round.kind === "exams" &&
      round.to >= date &&
      !exams.some((exam) => isListed(exam) && contains(round, exam.date)),
  );
}
