import { useDates, useNow, useWeek } from "@/context/user-context";
import type { WeekState } from "@/context/week-state";
import type { TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import type { Span } from "@/lib/model/time";
import { formatDate } from "@/lib/model/date";
import { isWeeklyClass, type DatedEntry } from "@/lib/schedule/calendar/expand";
import { timetableDayOn } from "@/lib/schedule/calendar/term-dates";
import { editsHoldFrom } from "@/lib/schedule/edits/make-edits";
import { dateActions, weeklyActions } from "@/lib/student/tab/entry-actions";
import { scopeQuestion, useDetail, type Scope } from "./open-entry";

/** An entry, and where it is going. */
export interface Move extends Span {
  entry: DatedEntry;
  date: string;
}

/** `scope` is an answer that the student has already given. `onMoved` is not called if they give none. */
export type MoveEntry = (move: Move, onMoved?: (scope: Scope) => void, scope?: Scope) => void;

/** The date from which a weekly edit that is made now holds. Undefined for the whole term. */
export function useEditsHoldFrom(): string | undefined {
  const opened = useDetail().date;
  return editsHoldFrom(useDates().dates, useNow().date, opened);
}

export const describeFrom = (from: string, today: string): string =>
  `From ${from === today ? "today" : formatDate(from, "weekday")}`;

export const useWeeklyActions = (): ReturnType<typeof weeklyActions> =>
  weeklyActions(useWeek(), useEditsHoldFrom());

/** Moves what was dragged. For a weekly class it first asks: this date, or every week? */
export function mover(
  week: WeekState,
  termEntries: readonly Entry[],
  dates: TermDates | null,
  today: string,
): MoveEntry {
  return ({ entry, date, start, end }, onMoved, known) => {
    const from = editsHoldFrom(dates, today, entry.date < date ? entry.date : date);
    const day = timetableDayOn(entry.origin && dates, date);
    function move(scope: Scope): void {
      if (scope === "date") dateActions(week, termEntries).alter(entry, { date, start, end });
      else weeklyActions(week, scope === "term" ? undefined : from).move(entry, { day, date, start });
      onMoved?.(scope);
    }
    if (!entry.origin) return move("weekly");
    // A class that today's timetable lacks has no weeks to come, and one that has a change of its own keeps to it.
    const isWeekly = isWeeklyClass(entry) && week.entries.some(({ key }) => key === entry.key);
    if (!isWeekly || entry.change) return move("date");
    if (known) return move(known);
    scopeQuestion.set({
      title: `Move ${entry.name}`,
      date: entry.date,
      from,
      onAnswer: move,
    });
  };
}

export const useMove = (termEntries: readonly Entry[]): MoveEntry =>
  mover(useWeek(), termEntries, useDates().dates, useNow().date);
