import { groupBy } from "@/lib/common/lists";
import type { TermDates } from "@/lib/model/dates";
import {
  addDays,
  byRange,
  daysBetween,
  formatDate,
  halfYearOf,
  type DateRange,
  type HalfYear,
} from "@/lib/model/date";
import { asClosure, endsClasses, startsClasses, type CalendarLine } from "./classify-event";

/** An even term can start in the last days of December. */
const EARLY_START_DAYS = 14;
const DECEMBER_DAYS = 31;
/** A start that is further from an end belongs to another term. */
const LONGEST_TERM_DAYS = 180;

interface Term {
  half: HalfYear;
  /** Its last day of classes and its end-semester exams. */
  ends: CalendarLine[];
}

type TeachingDays = Pick<TermDates, "firstDay" | "firstYearsFirstDay" | "lastDay">;

export interface AcademicCalendar {
  terms: { term: string; dates: TermDates }[];
  notes: string[];
}

const isFinals = (line: CalendarLine): boolean => asClosure(line)?.name === "End-semester exams";

/** The term that a line ends, by the middle of its classes: a late intake's odd term ends in January. */
function termEndedBy({ from }: CalendarLine, starts: CalendarLine[]): HalfYear {
  const start = starts.findLast((line) => line.from < from)?.from ?? from;
  const length = daysBetween(start, from);
  return halfYearOf(length > LONGEST_TERM_DAYS ? from : addDays(start, Math.ceil(length / 2)));
}

/**
 * One term for each end of classes or end-semester exam, so the summer semester (only a start) and a stray
 * vacation make none. A calendar with no such line falls back on its starts of classes, then on its closures.
 */
function termsOf(lines: CalendarLine[]): Term[] {
  const starts = lines.filter(startsClasses);
  const ends = lines.filter((line) => endsClasses(line) || isFinals(line));
  const marks = [ends, starts, lines.filter(asClosure)].find((found) => found.length > 0) ?? [];
  const halfOf = (line: CalendarLine): HalfYear =>
    marks === ends ? termEndedBy(line, starts) : halfYearOf(line.from);
  return [...groupBy(marks, (line) => halfOf(line).term).values()].map((own) => ({
    half: halfOf(own[0]!),
    ends: marks === ends ? own : [],
  }));
}

/** The days on which someone's classes start in the term, earliest first. */
function startsOf(who: string, half: HalfYear, lastDay: string, lines: CalendarLine[]): string[] {
  const days = lines
    .filter((line) => startsClasses(line) === who && line.from < lastDay)
    .map(({ from }) => from);
  const within = (reach: number): string[] =>
    [...new Set(days)].filter((day) => day >= addDays(half.from, -reach));
  const usual = within(EARLY_START_DAYS);
  // What starts in early June is the summer semester, so only an even term is looked for further back.
  return usual.length > 0 || half.term.startsWith("ODD") ? usual : within(DECEMBER_DAYS);
}

function teachingDays(
  { half, ends }: Term,
  lines: CalendarLine[],
  onlyFirstYears: boolean,
  notes: string[],
): TeachingDays {
  const guess = (which: string, date: string): string => {
    notes.push(
      `The calendar names no ${which} day of classes for ${half.term}, so ${formatDate(date)} is a guess.`,
    );
    return date;
  };
  const finals = ends.find(isFinals);
  const lastDay = ends.find(endsClasses)?.to ?? guess("last", finals ? addDays(finals.from, -1) : half.to);
  const [firstYears] = startsOf("first-years", half, lastDay, lines);
  const [everyone, later] = startsOf("everyone", half, lastDay, lines);
  if (everyone && later) {
    notes.push(
      `Classes of ${half.term} start on both ${formatDate(everyone)} and ${formatDate(later)}. The first was used.`,
    );
  }
  const firstDay =
    everyone ?? (onlyFirstYears ? firstYears : undefined) ?? guess("first", firstYears ?? half.from);
  return { firstDay, firstYearsFirstDay: firstYears && firstYears !== firstDay ? firstYears : null, lastDay };
}

/** Splits a calendar into its terms. Every line ends up in a term, as a closure or as an event. */
export function readAcademicCalendar(
  unsorted: readonly CalendarLine[],
  onlyFirstYears: boolean,
): AcademicCalendar {
  const lines = [...unsorted].sort(byRange);
  const notes: string[] = [];
  const terms = termsOf(lines).map((term, index, all) => {
    const { half, ends } = term;
    const days = teachingDays(term, lines, onlyFirstYears, notes);
    const next = all[index + 1]?.half;
    const reach: DateRange = {
      from: index === 0 ? "0000" : [half.from, days.firstDay].sort()[0]!,
      to: next ? [addDays(next.from, -1), ...ends.map(({ to }) => to)].sort().at(-1)! : "9999",
    };
    const own = lines.filter(({ from, to }) => from <= reach.to && to >= reach.from);
    const listed = own.flatMap((line) => asClosure(line) ?? []);
    // Calendars list the same break under several headings.
    const closures = [
      ...new Map(listed.map((each) => [`${each.kind} ${each.from} ${each.to}`, each])).values(),
    ];
    const events = own
      .filter((line) => !asClosure(line))
      .map(({ heading, name, from, to }) => ({ name: heading ? `${heading} - ${name}` : name, from, to }));
    return { term: half.term, dates: { ...days, closures, events } };
  });
  return { terms, notes };
}
