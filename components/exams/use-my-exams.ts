import { useMemo } from "react";
import { useDates, useWeek } from "@/context/user-context";
import { myExams, type MyExams } from "@/lib/schedule/calendar/my-exams";

export function useMyExams(): MyExams {
  const { exams } = useDates();
  const { entries } = useWeek();
  return useMemo(() => myExams(exams, entries), [exams, entries]);
}
