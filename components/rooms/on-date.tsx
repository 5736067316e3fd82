import type { ReactNode } from "react";
import { Loading, Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useDates, useLink } from "@/context/user-context";
import { campusOn, type CampusDay, type CampusSheet } from "@/lib/directory/on-date";
import { datesForYear, datesOfSheet, knownDates } from "@/lib/schedule/calendar/term-dates";
import { fetchTermDates } from "@/lib/terms/fetch-terms";

interface OnDateProps {
  term: string;
  sheets: CampusSheet[];
  date: string;
  children: (day: CampusDay) => ReactNode;
}

/** Loads the term's dates, then renders `children` with what `date` is: a usual day, a holiday or a swapped day. */
export function OnDate({ term, sheets, date, children }: OnDateProps) {
  const [{ publishedTerms, search }, mine] = [useLink(), useDates()];
  const listed = publishedTerms.find(({ id }) => id === term);
  const { value, error, retry } = useLoaded(listed ? `${term}/${listed.datesVersion}` : null, () =>
    fetchTermDates(term, listed?.datesVersion),
  );
  if (listed && !value && !error) return <Loading label="Loading the term's dates…" />;

  // The student's own dates win for their sheet. For other sheets, the published dates win.
  function datesOf(sheet: CampusSheet) {
    const published = value && datesOfSheet(value, sheet);
    const own = mine.term === term ? mine.termDates : null;
    const dates = sheet.id === search.ref?.sheet.id ? (own ?? published) : (published ?? own);
    return dates && datesForYear(dates, sheet.year);
  }

  const day = campusOn(sheets, term, datesOf, date);
  const isUndated = !day.closed && !sheets.some((sheet) => knownDates(datesOf(sheet)));
  return (
    <>
      {error ? (
        <Notice kind="warning" title="The term's dates could not be loaded" onRetry={retry}>
          A holiday or a day with another&apos;s timetable may be missed.
        </Notice>
      ) : (
        isUndated && (
          <p className="text-muted text-sm">This term has no calendar, so its holidays are not known.</p>
        )
      )}
      {children(day)}
    </>
  );
}
