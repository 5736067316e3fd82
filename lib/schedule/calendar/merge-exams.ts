import type { Exam, TermDates } from "@/lib/model/dates";
import { daysBetween } from "@/lib/model/date";
import { bySitting } from "./exams";
import { examRoundOn } from "./term-dates";

/** A test lasts two weeks at most, and the next one starts over three weeks after it ends. */
const ONE_TEST_DAYS = 21;
/** Such as MA211, which several courses share. */
const SHORT_CODE = /^[A-Z]+\d+$/;

export interface ExamChanges {
  added: number;
  replaced: number;
  unchanged: number;
}

const plain = (text: string): string =>
  text
    .toUpperCase()
    .replaceAll("&", "AND")
    .replace(/[^\p{L}\p{N}]/gu, "");

const isNamed = ({ code, name }: Exam): boolean => name !== code;

function isSameTest(a: Exam, b: Exam, dates: TermDates | null): boolean {
  const [first, second] = [examRoundOn(dates, a.date), examRoundOn(dates, b.date)];
  return first && second ? first === second : Math.abs(daysBetween(a.date, b.date)) <= ONE_TEST_DAYS;
}

function isSameSitting(a: Exam, b: Exam): boolean {
  const isSameCourse = a.code || b.code ? a.code === b.code : plain(a.name) === plain(b.name);
  return isSameCourse && a.date === b.date && a.start === b.start;
}

/** The known papers of a new paper's course. Without a full code on both sides, the name must single one out. */
function ofSameCourse(paper: Exam, known: Exam[]): Exam[] {
  const code = plain(paper.code);
  const sameCode = known.filter((exam) => code && plain(exam.code) === code);
  const hasName = (exam: Exam): boolean => plain(exam.name) === plain(paper.name);
  if (sameCode.length > 0) {
    return SHORT_CODE.test(code)
      ? sameCode.filter((exam) => hasName(exam) || !isNamed(exam) || !isNamed(paper))
      : sameCode;
  }
  const named = known.filter(
    (exam) => (plain(exam.code).endsWith(code) || code.endsWith(plain(exam.code))) && hasName(exam),
  );
  return new Set(named.map((exam) => exam.code)).size === 1 ? named : [];
}

/** The known papers of the same course in the same test. */
export function papersOfCourse(paper: Exam, known: readonly Exam[], dates: TermDates | null): Exam[] {
  return ofSameCourse(
    paper,
    known.filter((exam) => isSameTest(exam, paper, dates)),
  );
}

/** Each new paper with the known ones that it takes the place of, and the code or name that only they gave. */
function pairUp(known: readonly Exam[], added: readonly Exam[], dates: TermDates | null) {
  const fromFiles = known.filter(({ typed }) => !typed);
  return added.map((paper) => {
    const old = papersOfCourse(paper, fromFiles, dates);
    const { code, name } = old[0] ?? paper;
    const exam = {
      ...paper,
      code: code.length > paper.code.length ? code : paper.code,
      name: isNamed(paper) ? paper.name : name,
    };
    const isTyped = known.some((other) => other.typed && isSameSitting(other, exam));
    return { exam, old, isTyped };
  });
}

/** Schedules add up: a new paper replaces only the same course's paper in the same test, and never a typed one. */
export function mergeExams(
  known: readonly Exam[],
  added: readonly Exam[],
  dates: TermDates | null = null,
): Exam[] {
  const pairs = pairUp(known, added, dates);
  const replaced = new Set(pairs.flatMap(({ old }) => old));
  return [
    ...known.filter((exam) => !replaced.has(exam)),
    ...pairs.flatMap(({ exam, isTyped }) => (isTyped ? [] : exam)),
  ].sort(bySitting);
}

/** What `mergeExams` does with each new paper. The three counts add up to their number. */
export function countExamChanges(
  known: readonly Exam[],
  added: readonly Exam[],
  dates: TermDates | null = null,
): ExamChanges {
  const pairs = pairUp(known, added, dates);
  const isRestated = (old: Exam): boolean =>
    pairs.some(({ exam }) => isSameSitting(exam, old) && exam.end === old.end && exam.name === old.name);
  const counts = { added: 0, replaced: 0, unchanged: 0 };
  for (const { exam, old, isTyped } of pairs) {
    if (!old.every(isRestated)) counts.replaced += 1;
    else if (isTyped || old.some((other) => isSameSitting(other, exam))) counts.unchanged += 1;
    else counts.added += 1;
  }
  return counts;
}
