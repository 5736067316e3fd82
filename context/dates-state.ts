import { useMemo } from "react";
import { datesForYear } from "@/lib/calendar/term-dates";
import type { Exam, TermCalendar, TermDates } from "@/lib/model/dates";
import type { OwnDates } from "@/lib/model/schedule";
import { termWorkOf } from "@/lib/session/changes";
import type { Session } from "@/lib/session/session";
import type { Loaded } from "./use-loaded";
import type { WeekState } from "./week-state";

export interface DatesState {
  /** The week's term; "" where it names none. */
  term: string;
  /** Its value stays null for a term that is not published. */
  published: Loaded<TermCalendar>;
  own: OwnDates | undefined;
  /** The owner's dates over the published ones, for every year. */
  termDates: TermDates | null;
  /** `termDates` as this year has them: what views and exports expand with. */
  dates: TermDates | null;
  /** Every exam of the term. */
  exams: Exam[];
  loading: boolean;
}

const NO_EXAMS: Exam[] = [];

export function useDatesState(
  session: Session,
  { base, owner }: WeekState,
  published: Loaded<TermCalendar>,
): DatesState {
  const term = base?.link.term ?? "";
  const own = termWorkOf(session, owner)?.dates.find(({ id }) => id === term);
  const termDates = own?.dates ?? base?.dates ?? null;
  const year = base?.link.year ?? null;
  const loading = base?.origin === "published" && !published.value && !published.error;
  return useMemo(() => {
    const exams = own?.exams.length ? own.exams : (published.value?.exams ?? NO_EXAMS);
    return {
      term,
      published,
      own,
      termDates,
      dates: termDates && datesForYear(termDates, year),
      exams,
      loading,
    };
  }, [term, published, own, termDates, year, loading]);
}
