import { useEffect, useMemo } from "react";
import { fitsSheet, type TermDates } from "@/lib/model/dates";
import { EMPTY_LINK } from "@/lib/model/link";
import type { OwnDates } from "@/lib/model/stored";
import { calendarAlone, datesWithChanges } from "@/lib/schedule/calendar/own-dates";
import { examsWithChanges, type ShownExam } from "@/lib/schedule/calendar/own-exams";
import { datesForYear, withNotices } from "@/lib/schedule/calendar/term-dates";
import { termWorkOf } from "@/lib/student/session/changes";
import type { Session } from "@/lib/student/session/session";
import { dispatch } from "@/lib/student/tab/dispatch";
import type { PublishedCalendar } from "./published-calendar";
import type { WeekState } from "./week-state";

export interface DatesState {
  /** The week's term; "" where it names none. */
  term: string;
  /** Its value stays null for a term that is not published. */
  published: PublishedCalendar;
  own: OwnDates | undefined;
  /** The published dates with the owner's changes, for every year, and the notices for this sheet. */
  termDates: TermDates | null;
  /** `termDates` as this year has them: what views and exports expand with. */
  dates: TermDates | null;
  /** Every exam of the term, with the owner's changes. */
  exams: ShownExam[];
  loading: boolean;
}

export function useDatesState(
  session: Session,
  { base, owner }: WeekState,
  published: PublishedCalendar,
): DatesState {
  const term = base?.link.term ?? "";
  const own = termWorkOf(session, owner)?.dates.find(({ id }) => id === term);
  const { campus, year } = base?.link ?? EMPTY_LINK;
  const ofSheet = base?.dates ?? null;
  const isSample = base?.sample ?? false;
  const loading = published.awaited || (base?.origin === "published" && !published.value && !published.error);

  const isUnsettled = own?.over === "unknown" && !isSample && !loading && !published.error;
  useEffect(() => {
    const calendar = calendarAlone(ofSheet);
    if (isUnsettled && calendar) dispatch({ type: "datesLoaded", term, published: calendar });
  }, [isUnsettled, term, ofSheet]);

  return useMemo(() => {
    // The sample's dates are made up, and none come later: what version 1 kept in their place stays so.
    const calendar =
      isSample && own?.over === "unknown" ? own.dates : datesWithChanges(calendarAlone(ofSheet), own);
    const listed = isSample && own?.exams.some(({ copied }) => copied) ? [] : (published.value?.exams ?? []);
    const ownNotices = own?.notices?.filter(({ audience }) => fitsSheet(audience, { campus, year })) ?? [];
    const termDates = withNotices(calendar, [...(ofSheet?.notices ?? []), ...ownNotices]);
    return {
      term,
      published,
      own,
      termDates,
      dates: termDates && datesForYear(termDates, year),
      exams: examsWithChanges(listed, own?.exams ?? [], termDates),
      loading,
    };
  }, [term, published, own, ofSheet, isSample, campus, year, loading]);
}
