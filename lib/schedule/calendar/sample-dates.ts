import type { Closure, Exam, TermDates, TermEvent } from "@/lib/model/dates";
import { addDays, addMonths, halfYearOf, startOfWeek } from "@/lib/model/date";

const HOLIDAYS = {
  "01-01": "New Year's Day",
  "01-26": "Republic Day",
  "04-14": "Ambedkar Jayanti",
  "08-15": "Independence Day",
  "10-02": "Gandhi Jayanti",
};
const SITTINGS = [
  { start: "10:00", end: "12:00" },
  { start: "14:30", end: "16:30" },
];
const EXAM_DAYS = 6;

export interface ExamSubject {
  code: string;
  name: string;
}

function holidaysBetween(from: string, to: string): Closure[] {
  return [...new Set([from.slice(0, 4), to.slice(0, 4)])]
    .flatMap((year) => Object.entries(HOLIDAYS).map(([day, name]) => ({ name, date: `${year}-${day}` })))
    .filter(({ date }) => from <= date && date <= to)
    .map(({ name, date }) => ({ name, kind: "holiday", from: date, to: date }));
}

/** Neighbours in the list get different sittings, so list each year's subjects together. */
function examsFrom(monday: string, subjects: readonly ExamSubject[]): Exam[] {
  const unique = [...new Map(subjects.map((subject) => [subject.code, subject])).values()];
  return unique.map(({ code, name }, index) => ({
    code,
    name,
    date: addDays(monday, index % EXAM_DAYS),
    ...SITTINGS[Math.floor(index / EXAM_DAYS) % SITTINGS.length]!,
  }));
}

/**
 * The sample term's dates: the same all through a half-year, so that its feed does not churn.
 * Teaching covers the half-year and a little more, and the exams come after it, so they are always ahead.
 * Closures are short, so that a visitor nearly always sees classes.
 */
export function sampleDates(
  today: string,
  subjects: readonly ExamSubject[] = [],
): { dates: TermDates; exams: Exam[] } {
  const half = halfYearOf(today).from;
  const firstDay = startOfWeek(addDays(half, -7));
  const finals = startOfWeek(addDays(addMonths(half, 6), 17));
  const lastDay = addDays(finals, -2);
  const period = (name: string, from: string, days: number): TermEvent => ({
    name,
    from,
    to: addDays(from, days - 1),
  });
  const fridayOfWeek = (week: number): string => addDays(firstDay, week * 7 + 4);
  const closures: Closure[] = [
    ...holidaysBetween(firstDay, lastDay),
    { ...period("T1 exams", fridayOfWeek(9), 2), kind: "exams" },
    { ...period("Mid-semester break", fridayOfWeek(13), 3), kind: "break" },
    { ...period("T2 exams", fridayOfWeek(18), 2), kind: "exams" },
    { ...period("End-semester exams", finals, EXAM_DAYS), kind: "exams" },
  ];
  const events = [
    period("Last day to add or drop a subject", fridayOfWeek(2), 1),
    period("College fest", fridayOfWeek(11), 3),
    period("Project vivas", addDays(finals, -7), 3),
    period("Results", addDays(finals, 14), 1),
  ];
  return {
    dates: {
      firstDay,
      firstYearsFirstDay: null,
      lastDay,
      closures: closures.sort((a, b) => a.from.localeCompare(b.from)),
      events,
    },
    exams: examsFrom(finals, subjects),
  };
}
