// What the Today page leads with at a moment, and which day it opens on.
import { addDays, contains, weekdayOf, type Moment } from "@/lib/model/date";
import type { Closure, OwnExam, TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { LAST_MINUTE, toMinutes, toTime } from "@/lib/model/time";
import { latestEnd } from "./exams";
import { roundsWithoutPapers } from "./my-exams";
import { nowAndNext, type NowAndNext } from "./now-and-next";
import type { ShownExam } from "./own-exams";
import { assumedMonths } from "./term-dates";
import { phaseOf } from "./term-phase";

/** For so long after a class begins, a late student still needs its room more than the next one's. */
const LATE_MINUTES = 15;

/** All that decides what a student has on a day. */
export interface MyDays {
  term: string;
  dates: TermDates | null;
  entries: readonly Entry[];
  /** The whole date sheet, and the student's own papers in it. */
  exams: readonly ShownExam[];
  papers: readonly OwnExam[];
}

export interface Today extends NowAndNext {
  phase: ReturnType<typeof phaseOf>;
  /** What is on matters more than what is next: it has just begun, is an exam, or is the day's last. */
  leadsWithNow: boolean;
  /** A test week with no date sheet, which is on or comes before the next class. */
  unlistedTest?: Closure;
  /** The day to show first: today while something is left of it, else the next day that has anything. */
  opening: string;
}

/** `undated` is for a page that is rendered ahead, and may be shown on any day. */
export function todayAt(
  { term, dates, entries, exams, papers }: MyDays,
  now: Moment,
  undated = false,
): Today {
  const weekday = weekdayOf(now.date) === "Sunday" ? addDays(now.date, 1) : now.date;
  const phase = undated ? "on" : phaseOf(term, dates, papers, now.date);
  // Between terms the page claims no class, so the hundred days ahead need no search.
  if (phase !== "on") return { current: [], next: [], phase, leadsWithNow: false, opening: weekday };

  const taught = assumedMonths(term, dates);
  const { current, next } = nowAndNext(entries, dates, now, { exams: papers, taught });
  const [on, nextDay] = [current[0], next[0]?.date];
  const isNextToday = nextDay === now.date;
  const unlistedTest = isNextToday
    ? undefined
    : roundsWithoutPapers(dates, exams, now.date).find(
        (round) => contains(round, now.date) || !nextDay || round.from < nextDay,
      );
  const leadsWithNow = Boolean(
    on && (!isNextToday || on.isExam || toMinutes(now.time) - toMinutes(on.start) <= LATE_MINUTES),
  );
  // In a test week the classes after it are not what a student looks for.
  const ahead = on ? now.date : unlistedTest ? weekday : (nextDay ?? weekday);
  return { current, next, phase, leadsWithNow, unlistedTest, opening: undated ? weekday : ahead };
}

/** The first moment after `now` at which the page may lead with something else. */
export function nextTurn({ current, next }: Today, now: Moment): Moment {
  const [time] = [
    ...next.filter(({ date }) => date === now.date).map(({ start }) => toMinutes(start)),
    ...current.flatMap((on) => [toMinutes(on.start) + LATE_MINUTES + 1, latestEnd(on)]),
  ]
    .filter((minute) => minute > toMinutes(now.time) && minute <= LAST_MINUTE)
    .map(toTime)
    .sort();
  return time ? { date: now.date, time } : { date: addDays(now.date, 1), time: "00:00" };
}
