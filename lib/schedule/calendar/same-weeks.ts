import type { Exam, TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { addDays, contains, eachDate, startOfWeek, type DateRange } from "@/lib/model/date";
import { expand } from "./expand";
import { comingNotices, remarksOn, whyNoClasses } from "./term-dates";

// The stored paint serves this many weeks at most. A student who stays away longer waits for React.
const MAX_WEEKS = 4;

export function weeksToCompare(today: string): DateRange {
  const from = startOfWeek(today);
  return { from, to: addDays(from, MAX_WEEKS * 7 - 1) };
}

/**
 * From this week's Monday, the run of weeks with the same classes, events, exams and holidays.
 * It ends on a Saturday, since a free Sunday shows the week to come, or before a notice comes or goes.
 */
export function sameWeeks(
  entries: readonly Entry[],
  dates: TermDates | null,
  today: string,
  exams: readonly Exam[] = [],
): DateRange {
  const from = startOfWeek(today);
  function look(weeksOn: number): string {
    const [monday, sunday] = [addDays(from, weeksOn * 7), addDays(from, weeksOn * 7 + 6)];
    const shown = expand(entries, dates, monday, sunday).map(({ key, since, day, change }) => [
      key,
      since,
      day,
      change?.id,
    ]);
    const papers = exams.filter(({ date }) => contains({ from: monday, to: sunday }, date));
    const days = eachDate(monday, sunday).map((date) => [whyNoClasses(dates, date), remarksOn(dates, date)]);
    return JSON.stringify([shown, papers, days]);
  }
  const first = look(0);
  let weeks = 1;
  while (weeks < MAX_WEEKS && look(weeks) === first) weeks++;
  const to = addDays(from, weeks * 7 - 2);
  const noticesOf = (date: string) => JSON.stringify(comingNotices(dates, date));
  const turn = eachDate(today, to).find((date) => noticesOf(date) !== noticesOf(today));
  return { from, to: turn ? addDays(turn, -1) : to };
}
