// Where today stands in a term: what the Today page says when no class is on.
import type { Closure, Exam, TermDates } from "@/lib/model/dates";
import {
  addDays,
  contains,
  daysBetween,
  eachDate,
  halfYearOf,
  halfYearOfTerm,
  teachingMonths,
} from "@/lib/model/date";
import { closureOn, knownDates } from "./term-dates";

/** The end-semester exams begin within this many days of the last class. Later ones are re-sits. */
const FINALS_WITHIN_DAYS = 21;

/** A term is over after its last class and its final exams. One with no calendar goes by `teachingMonths`. */
export function phaseOf(
  term: string,
  termDates: TermDates | null,
  papers: readonly Exam[],
  today: string,
): "not begun" | "on" | "over" {
  if (papers.some(({ date }) => today <= date && date <= addDays(today, FINALS_WITHIN_DAYS))) return "on";
  const dates = knownDates(termDates);
  if (!dates) {
    const months = teachingMonths(term);
    return !months || contains(months, today) ? "on" : today < months.from ? "not begun" : "over";
  }
  const finals = dates.closures.filter(
    ({ kind, from }) => kind === "exams" && from <= addDays(dates.lastDay, FINALS_WITHIN_DAYS),
  );
  return [dates.lastDay, ...finals.map(({ to }) => to)].every((last) => last < today) ? "over" : "on";
}

/** The term whose timetable a student of `term` is waiting for. */
export function awaitedTerm(term: string, today: string): string {
  const afterOwn = addDays(halfYearOfTerm(term)?.to ?? today, 1);
  // In June and December, the half-year that is about to begin.
  const soon = addDays(today, 31);
  return halfYearOf(afterOwn > soon ? afterOwn : soon).term;
}

/** How far ahead a student plans for a test, and for a day off. */
const NOTICE_DAYS = { test: 21, dayOff: 10 };

/** "Holi in 3 days · T2 exams in 12 days": the next day off and the next test, the sooner first. */
export function comingUp(dates: TermDates | null, today: string): string {
  const current = closureOn(dates, today);
  const closures = eachDate(addDays(today, 1), addDays(today, NOTICE_DAYS.test)).flatMap((date) => {
    const closure = closureOn(dates, date);
    return closure && closure.from > today && closure.name !== current?.name ? closure : [];
  });
  const isTest = ({ kind }: Closure) => kind === "exams";
  const dayOff = closures.find((each) => !isTest(each) && each.from <= addDays(today, NOTICE_DAYS.dayOff));
  return [dayOff, closures.find(isTest)]
    .flatMap((closure) => (closure ? { name: closure.name, days: daysBetween(today, closure.from) } : []))
    .sort((a, b) => a.days - b.days)
    .map(({ name, days }) => `${name} ${days === 1 ? "tomorrow" : `in ${days} days`}`)
    .join(" · ");
}
