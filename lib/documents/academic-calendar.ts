import { addDays, byRange, formatDate, type DateRange } from "@/lib/calendar/date";
import { halfYearOf, type HalfYear } from "@/lib/calendar/half-year";
import type { Closure, TermDates } from "@/lib/model/dates";
import { asClosure, endsClasses, startsClasses, type CalendarLine } from "./classify-event";

/** An even term can start in the last days of December. */
const EARLY_START_DAYS = 14;

type TeachingDays = Pick<TermDates, "firstDay" | "firstYearsFirstDay" | "lastDay">;

export interface AcademicCalendar {
  terms: { term: string; dates: TermDates }[];
  notes: string[];
}

const isFinals = (line: CalendarLine): boolean => asClosure(line)?.name === "End-semester exams";

/** A term is where classes end. The summer semester, which only starts, and a stray vacation make none. */
function termsOf(lines: CalendarLine[]): HalfYear[] {
  const signs = [(line: CalendarLine) => endsClasses(line) || isFinals(line), startsClasses, asClosure];
  const marks = signs.map((sign) => lines.filter(sign)).find((found) => found.length > 0) ?? [];
  return [...new Map(marks.map(({ from }) => [halfYearOf(from).term, halfYearOf(from)])).values()];
}

function teachingDays(half: HalfYear, lines: CalendarLine[], notes: string[]): TeachingDays {
  const guess = (which: string, date: string): string => {
    notes.push(
      `The calendar names no ${which} day of classes for ${half.term}, so ${formatDate(date)} is a guess.`,
    );
    return date;
  };
  const inHalf = lines.filter(({ from }) => halfYearOf(from).term === half.term);
  const finals = inHalf.find(isFinals);
  const lastDay = inHalf.find(endsClasses)?.to ?? guess("last", finals ? addDays(finals.from, -1) : half.to);
  const before = lines.filter(({ from }) => from >= addDays(half.from, -EARLY_START_DAYS) && from < lastDay);
  const startOf = (who: string): string | undefined =>
    before.find((line) => startsClasses(line) === who)?.from;
  const firstDay = startOf("everyone") ?? guess("first", startOf("first-years") ?? half.from);
  const firstYears = startOf("first-years") ?? firstDay;
  return { firstDay, firstYearsFirstDay: firstYears === firstDay ? null : firstYears, lastDay };
}

/** Calendars list a break under several headings. */
function withoutRepeats(closures: Closure[]): Closure[] {
  const byDates = new Map(
    closures.map((closure) => [`${closure.kind} ${closure.from} ${closure.to}`, closure]),
  );
  return [...byDates.values()];
}

/** Splits a calendar into its terms. Every line ends up in a term, as a closure or as an event. */
export function readAcademicCalendar(unsorted: readonly CalendarLine[]): AcademicCalendar {
  const lines = [...unsorted].sort(byRange);
  const notes: string[] = [];
  const halves = termsOf(lines);
  const terms = halves.map((half, index) => {
    const days = teachingDays(half, lines, notes);
    const next = halves[index + 1];
    const reach: DateRange = {
      from: index === 0 ? "0000" : [half.from, days.firstDay].sort()[0]!,
      to: next ? addDays(next.from, -1) : "9999",
    };
    const own = lines.filter(({ from, to }) => from <= reach.to && to >= reach.from);
    const closures = withoutRepeats(own.flatMap((line) => asClosure(line) ?? []));
    const events = own.filter((line) => !asClosure(line)).map(({ name, from, to }) => ({ name, from, to }));
    return { term: half.term, dates: { ...days, closures, events } };
  });
  return { terms, notes };
}
