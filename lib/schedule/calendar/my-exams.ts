// Which papers are the student's. The exams page, the timeline, every export and the feed ask here.
import { groupBy } from "@/lib/common/lists";
import { wantsName } from "@/lib/model/catalog";
import type { Closure, Exam, TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { subjectKey } from "@/lib/schedule/week/short-names";
import { addDays, contains, formatDate } from "@/lib/model/date";
import { bySitting, sittingOf } from "./exams";
import { findPaper, type MatchedBy } from "./find-paper";
import type { ShownExam } from "./own-exams";
import { examRoundOn } from "./term-dates";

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

export interface MyExam extends ShownExam {
  /** Anything but the code is a guess, and is shown as one. */
  matchedBy: MatchedBy;
  /** Later sittings that the schedule lists for the same paper in the same test. */
  alsoListed?: Exam[];
  /** What the student typed for the same subject around that test: a quiz, or this paper at another time. */
  alsoTyped?: Exam;
}

/** A subject that has lectures, and no paper among mine. */
export interface MissingPaper {
  subjectId: string;
  name: string;
  /** The first day of the test that lacks it. Null while the student has not said which course it is. */
  test: string | null;
}

export interface MyExams {
  papers: MyExam[];
  missing: MissingPaper[];
}

/** Tests are three weeks apart or more, and a student's papers within one are at most this far apart. */
const LONGEST_PAUSE_DAYS = 14;

/** A paper that is typed this near to a test may be one of it. */
const SAME_TEST_DAYS = 7;

/** From a date sheet, though the student may have corrected it. */
const isListed = ({ typed, was }: ShownExam): boolean => !typed || was !== undefined;

/** The papers of T1, of T2 and of the finals, told apart by their dates alone. */
function testsIn(exams: readonly ShownExam[]): ShownExam[][] {
  const tests: ShownExam[][] = [];
  for (const exam of [...exams].sort(bySitting)) {
    const last = tests.at(-1);
    if (last && exam.date <= addDays(last.at(-1)!.date, LONGEST_PAUSE_DAYS)) last.push(exam);
    else tests.push([exam]);
  }
  return tests;
}

function subjectsOf(entries: readonly Entry[]) {
  // A name that the student gave to a bare code helps to find its exam, and settles which course it is.
  const classes = entries.flatMap(({ origin, name }) => {
    if (!origin) return [];
    return wantsName(origin) && name !== origin.subject
      ? { ...origin, subject: name, question: undefined }
      : origin;
  });
  return [...groupBy(classes, subjectKey).values()].map((own) => {
    const inTurn = [..."LTP"].flatMap((kind) => own.filter(({ type }) => type === kind));
    return { main: inTurn[0]!, classes: inTurn };
  });
}

/** At most one paper for each subject in each test. A subject whose course is in question has none. */
export function myExams(exams: readonly ShownExam[], entries: readonly Entry[]): MyExams {
  const typed = exams.filter((exam) => exam.typed);
  const papers = new Map<string, MyExam>(
    typed.map((exam) => [sittingOf(exam), { ...exam, matchedBy: "code" }]),
  );
  const missing: MissingPaper[] = [];
  const tests = testsIn(exams.filter(isListed));
  const addedAround = (test: Exam[]) => {
    const around = {
      from: addDays(test[0]!.date, -SAME_TEST_DAYS),
      to: addDays(test.at(-1)!.date, SAME_TEST_DAYS),
    };
    return typed.filter((exam) => !isListed(exam) && contains(around, exam.date));
  };

  for (const { main, classes } of subjectsOf(entries)) {
    const lacks = (test: string | null) =>
      main.type === "L" && missing.push({ subjectId: main.subjectId, name: main.subject, test });
    if (main.question) {
      if (tests.length > 0) lacks(null);
      continue;
    }
    for (const test of tests) {
      const found = findPaper(classes, test);
      const [alsoTyped] = findPaper(classes, addedAround(test))?.sittings ?? [];
      if (!found && !alsoTyped) lacks(test[0]!.date);
      // A correction stands in place of the schedule's paper. What was only added never hides one.
      if (!found || found.sittings.some((exam) => exam.typed)) continue;
      const [first, ...later] = [
        ...new Map(found.sittings.map((exam) => [exam.date + exam.start, exam])).values(),
      ];
      if (papers.get(sittingOf(first!))?.matchedBy === "code") continue;
      papers.set(sittingOf(first!), {
        ...first!,
        matchedBy: found.matchedBy,
        ...(later.length > 0 && { alsoListed: later }),
        ...(alsoTyped && { alsoTyped }),
      });
    }
  }
  return { papers: [...papers.values()].sort(bySitting), missing };
}

export function describeMissing({ name, test }: MissingPaper, dates: TermDates | null): string {
  if (test === null) return `The paper of ${name} is left out until you say which course it is.`;
  const round = examRoundOn(dates, test);
  return `No paper found for ${name} in the ${round ? `schedule of the ${round}` : `exams from ${formatDate(test)}`}.`;
}

/** What the student should check about a paper. */
export function doubtsAbout({ matchedBy, alsoListed = [], alsoTyped, movedFrom }: MyExam): string[] {
  const when = ({ date, start }: Pick<Exam, "date" | "start">) => `${formatDate(date)} at ${start}`;
  return [
    ...(movedFrom ? [`The date sheet now gives this time; you had ${when(movedFrom)}`] : []),
    ...(alsoTyped ? [`You also typed one for ${when(alsoTyped)}: remove that if it is this paper`] : []),
    ...alsoListed.map((sitting) => `Also listed on ${when(sitting)}: ask which sitting is yours`),
    ...(matchedBy === "code" ? [] : [`Matched by ${matchedBy}: check the code`]),
  ];
}
