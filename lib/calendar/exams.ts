import type { Exam } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { LAST_MINUTE, overlaps, toMinutes, toTime, type Span } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";

/** The shortest paper. Assuming more would make neighbouring sittings clash. */
const ASSUMED_MINUTES = 60;
/** Two letters and three digits; a shorter tail matches by chance. */
const SHORT_CODE_LENGTH = 5;

export interface MyExam extends Exam {
  /** Anything but the code is a guess, and is shown as one. */
  matchedBy: "code" | "short code" | "name";
}

export function bySitting(a: Exam, b: Exam): number {
  const [first, second] = [a.date + a.start + a.code, b.date + b.start + b.code];
  return first < second ? -1 : Number(first > second);
}

/** Tells one paper at one time from every other. */
export function sittingOf({ code, name, date, start }: Exam): string {
  return [code, name, date, start].join();
}

export function examSpan({ start, end }: Exam): Span {
  return { start, end: end ?? toTime(Math.min(toMinutes(start) + ASSUMED_MINUTES, LAST_MINUTE)) };
}

function plain(text: string): string {
  return text
    .toUpperCase()
    .replaceAll("&", "AND")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function examsOf(item: WeekClass, exams: readonly Exam[]): MyExam[] {
  const codes = [item.subjectId, item.fullCode ?? "", item.code].map(plain).filter(Boolean);
  const hasShortCode = (exam: Exam): boolean =>
    codes.some((code) => code.length >= SHORT_CODE_LENGTH && plain(exam.code).endsWith(code));
  const hasName = (exam: Exam): boolean => plain(exam.name) === plain(item.subject);
  const rules: [MyExam["matchedBy"], (exam: Exam) => boolean][] = [
    ["code", (exam) => codes.includes(plain(exam.code))],
    ["short code", (exam) => hasShortCode(exam) && hasName(exam)],
    ["name", hasName],
    // Programmes share short codes, so with a full code that differs, a short one alone proves nothing.
    ["short code", (exam) => item.fullCode === null && hasShortCode(exam)],
  ];
  const rule = rules.find(([, matches]) => exams.some(matches));
  return rule ? exams.filter(rule[1]).map((exam) => ({ ...exam, matchedBy: rule[0] })) : [];
}

/** The exams of the schedule's subjects: by full code, else by short code or name. Where several could be meant, all are kept. */
export function myExams(exams: readonly Exam[], entries: readonly Entry[]): MyExam[] {
  const classes = entries.flatMap(({ origin, name }) =>
    // A name that the student gave to a bare code helps to find its exam.
    origin ? { ...origin, subject: origin.subject === origin.code ? name : origin.subject } : [],
  );
  const subjects = new Map(classes.map((item) => [`${item.subjectId} ${item.code}`, item]));
  const found = new Map<string, MyExam>(
    exams.filter(({ typed }) => typed).map((exam) => [sittingOf(exam), { ...exam, matchedBy: "code" }]),
  );
  for (const exam of [...subjects.values()].flatMap((item) => examsOf(item, exams))) {
    const sitting = sittingOf(exam);
    if (found.get(sitting)?.matchedBy !== "code") found.set(sitting, exam);
  }
  return [...found.values()].sort(bySitting);
}

/** The other exams of the list that are written at the same time. */
export function examClashes<E extends Exam>(exam: E, exams: readonly E[]): E[] {
  return exams.filter(
    (other) => other !== exam && other.date === exam.date && overlaps(examSpan(other), examSpan(exam)),
  );
}
