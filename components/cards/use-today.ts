import { useMemo } from "react";
import { useMyExams } from "@/components/exams/use-my-exams";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow } from "@/context/user-context";
import { addDays } from "@/lib/model/date";
import { DAYS_AHEAD } from "@/lib/schedule/calendar/now-and-next";
import { todayAt, type Today } from "@/lib/schedule/calendar/today";

/** While `loading`, a revision that may move the next class is still on its way. */
export function useToday(): Today & { loading: boolean } {
  const { undated } = useLink();
  const { dates, exams, term } = useDates();
  const now = useNow();
  const { entries, loading } = useTermEntries({ from: now.date, to: addDays(now.date, DAYS_AHEAD) });
  const { papers } = useMyExams();
  return useMemo(() => {
    const today = todayAt({ term, dates, entries, exams, papers }, now, undated);
    return { ...today, loading: loading && today.next[0]?.date !== now.date };
  }, [undated, term, dates, exams, papers, now, entries, loading]);
}
