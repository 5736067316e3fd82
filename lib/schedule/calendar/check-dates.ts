import type { TermDates } from "@/lib/model/dates";
import { dateSchema } from "@/lib/model/time";
import {
  addDays,
  contains,
  daysBetween,
  formatDate,
  formatDateRange,
  halfYearOfTerm,
} from "@/lib/model/date";

/** Anything longer is a slip in the year, and would export thousands of classes. */
const LONGEST_TERM_DAYS = 366;

/** Messages by field: "firstDay", or "name0", "from0" and "to0" for the first closure. */
export type DatesProblems = Record<string, string | undefined>;

export function checkDate(date: string): string | undefined {
  return dateSchema.safeParse(date).success ? undefined : "Choose a date.";
}

/** The vacations on either side of a term, and the exams in them, lie within this. */
const NEAR_TERM_DAYS = 100;

/** A warning for a date that is far from the term, where it would never be seen. Most often its year is wrong. */
export function farFromTerm(date: string, dates: TermDates | null, term: string): string | undefined {
  const isKnown =
    dates && !dates.unknown && !checkEnd(dates.firstDay, dates.lastDay) && !checkDate(dates.firstDay);
  const range = isKnown ? { from: dates.firstDay, to: dates.lastDay } : halfYearOfTerm(term);
  if (!range || checkDate(date)) return undefined;
  return contains({ from: addDays(range.from, -NEAR_TERM_DAYS), to: addDays(range.to, NEAR_TERM_DAYS) }, date)
    ? undefined
    : `${formatDate(date)} is far outside this term (${formatDateRange(range)}). Check the year.`;
}

export function checkEnd(from: string, to: string): string | undefined {
  if (checkDate(from) || checkDate(to)) return checkDate(to);
  if (to < from) return "This is before the first day.";
  return daysBetween(from, to) > LONGEST_TERM_DAYS
    ? "This is over a year after the first day. Check the year."
    : undefined;
}

export function checkDates({ firstDay, firstYearsFirstDay, lastDay, closures }: TermDates): DatesProblems {
  const problems: DatesProblems = { firstDay: checkDate(firstDay), lastDay: checkEnd(firstDay, lastDay) };
  if (
    firstYearsFirstDay !== null &&
    !problems.lastDay &&
    (checkDate(firstYearsFirstDay) || checkEnd(firstYearsFirstDay, lastDay))
  ) {
    problems.firstYearsFirstDay = "Choose a day of this term, or leave it empty.";
  }
  closures.forEach(({ name, from, to }, index) => {
    problems[`name${index}`] = name.trim() ? undefined : "Give it a name.";
    problems[`from${index}`] = checkDate(from);
    problems[`to${index}`] = checkEnd(from, to);
  });
  return problems;
}
