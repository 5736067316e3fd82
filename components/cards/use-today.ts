import { useMemo } from "react";
import { useMyExams } from "@/components/exams/use-my-exams";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow } from "@/context/user-context";
import type { Closure } from "@/lib/model/dates";
import { addDays, contains, teachingMonths } from "@/lib/model/date";
import { roundsWithoutPapers } from "@/lib/schedule/calendar/my-exams";
import { DAYS_AHEAD, nowAndNext, type NowAndNext } from "@/lib/schedule/calendar/now-and-next";
import { knownDates } from "@/lib/schedule/calendar/term-dates";
import { phaseOf } from "@/lib/schedule/calendar/term-phase";

export interface Today extends NowAndNext {
  phase: ReturnType<typeof phaseOf>;
  /** A test week that is on, or comes before the next class, and for which there is no date sheet. */
  unlistedTest?: Closure;
  /** The day to show first: today while something is left of it, else the next day that has anything. */
  opening: string;
  /** A revision that may move the next class is still loading. */
  loading: boolean;
}

export function useToday(): Today {
  const { undated } = useLink();
  const { dates, exams, term } = useDates();
  const now = useNow();
  const { entries, loading } = useTermEntries({ from: now.date, to: addDays(now.date, DAYS_AHEAD) });
  const { papers } = useMyExams();
  return useMemo(() => {
    const phase = undated ? "on" : phaseOf(term, dates, papers, now.date);
    // Between terms the page claims no class, so the hundred days ahead need no search.
    if (phase !== "on") return { current: [], next: [], phase, opening: now.date, loading: false };
    const taught = knownDates(dates) ? null : teachingMonths(term);
    const { current, next } = nowAndNext(entries, dates, now, { exams: papers, taught });
    const nextDay = next[0]?.date;
    const unlistedTest = roundsWithoutPapers(dates, exams, now.date).find(
      (round) => contains(round, now.date) || (nextDay !== now.date && (!nextDay || round.from < nextDay)),
    );
    const staysOnToday = undated || current.length > 0 || !nextDay;
    // In a test week the classes after it are not what a student looks for.
    const ahead =
      unlistedTest && nextDay !== now.date && unlistedTest.from < (nextDay ?? "") ? now.date : nextDay;
    const opening = staysOnToday ? now.date : ahead!;
    return { current, next, phase, unlistedTest, opening, loading: loading && nextDay !== now.date };
  }, [undated, term, dates, exams, papers, now, entries, loading]);
}
