import { useDates, useWeek } from "@/context/user-context";
import type { Entry } from "@/lib/model/entry";
import type { Span } from "@/lib/model/time";
import { formatDate } from "@/lib/schedule/calendar/date";
import { isWeeklyClass, type DatedEntry } from "@/lib/schedule/calendar/expand";
import { timetableDayOn } from "@/lib/schedule/calendar/term-dates";
import { dateActions } from "@/lib/student/tab/date-actions";
import { entryActions } from "@/lib/student/tab/entry-actions";
import { scopeQuestion, type Scope } from "./open-entry";

/** An entry, and where it is going. */
export interface Move extends Span {
  entry: DatedEntry;
  date: string;
}

/** `scope` is an answer that the student has already given. `onMoved` is not called if they give none. */
export type MoveEntry = (move: Move, onMoved?: (scope: Scope) => void, scope?: Scope) => void;

/** Moves what was dragged. For a weekly class it first asks: this date, or every week? */
export function useMove(termEntries: readonly Entry[]): MoveEntry {
  const week = useWeek();
  const { dates } = useDates();
  return ({ entry, date, start, end }, onMoved, known) => {
    const day = timetableDayOn(entry.origin && dates, date);
    function move(scope: Scope): void {
      if (scope === "date") dateActions(week, termEntries).alter(entry, { date, start, end });
      else entryActions(week).move(entry, { day, date, start });
      onMoved?.(scope);
    }
    if (!entry.origin) return move("weekly");
    // A class that today's timetable lacks has no weeks to come, and one that has a change of its own keeps to it.
    const isWeekly = isWeeklyClass(entry) && week.entries.some(({ key }) => key === entry.key);
    if (!isWeekly || entry.change) return move("date");
    if (known) return move(known);
    scopeQuestion.set({
      title: `Move ${entry.name}`,
      answers: { date: `Only the class of ${formatDate(entry.date, "weekday")}`, weekly: "Every week" },
      onAnswer: move,
    });
  };
}
