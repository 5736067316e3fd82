import clsx from "clsx";
import { useMemo, useState } from "react";
import { NowAndNext } from "@/components/cards/now-and-next";
import { MissingPapers } from "@/components/exams/missing-papers";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useWeek } from "@/context/user-context";
import { contains } from "@/lib/calendar/date";
import { myExams } from "@/lib/calendar/my-exams";
import { agendaOf, type AgendaDay } from "@/lib/timeline/agenda";
import { isFiltering, passes } from "@/lib/timeline/agenda-filter";
import { hoursOf } from "@/lib/timeline/hours";
import { rangeOf } from "@/lib/timeline/views";
import { FilterPanel, FilterSummary } from "./filters";
import { Hint } from "./hint";
import { HoursView } from "./hours-view";
import { MonthView } from "./month-view";
import { TermNotice } from "./term-notice";
import { Toolbar } from "./toolbar";
import { Totals } from "./totals";
import { usePlace } from "./use-place";
import { YearView } from "./year-view";

const itemsOf = (days: AgendaDay[]) => days.flatMap(({ items }) => items);

/** The view that the URL asks for, with its controls and totals. */
export function Calendar() {
  const { entries } = useWeek();
  const { dates, exams } = useDates();
  const { firstDay } = useSettings();
  const today = useNow().date;
  const place = usePlace();
  const [filtersOpen, setFiltersOpen] = useState(false);
  const { view, date, range, filter, byScreen } = place;
  const hasHours = view === "day" || view === "week";

  // A day is drawn on the hours of its week, so that a swipe does not move them.
  const { from, to } = hasHours ? rangeOf("week", date, firstDay) : range;
  const { papers: mine, missing } = useMemo(() => myExams(exams, entries), [exams, entries]);
  const term = useTermEntries({ from, to });
  const agenda = useMemo(
    () => agendaOf(term.entries, dates, mine, { from, to }),
    [term.entries, dates, mine, from, to],
  );
  const inView = agenda.filter((day) => contains(range, day.date));
  const days = inView.map((day) => ({ ...day, items: day.items.filter((item) => passes(item, filter)) }));
  const shown = itemsOf(days);
  const todays = itemsOf(agendaOf(entries, dates, mine, { from: today, to: today }));

  return (
    <>
      <Toolbar place={place} filtersOpen={filtersOpen} onToggleFilters={() => setFiltersOpen(!filtersOpen)} />
      {filtersOpen && <FilterPanel place={place} />}
      {isFiltering(filter) && (
        <FilterSummary place={place} shown={shown.length} of={itemsOf(inView).length} />
      )}
      <TermNotice place={place} />
      <RevisionsStatus term={term} standsIn />
      {exams.some((exam) => contains(range, exam.date)) && <MissingPapers missing={missing} />}
      {(view === "day" || byScreen) && (
        <div className={clsx(byScreen && "sm:hidden")}>
          <NowAndNext />
        </div>
      )}
      {hasHours && <HoursView place={place} term={term} days={days} hours={hoursOf(itemsOf(agenda))} />}
      {view === "month" && <MonthView place={place} days={days} />}
      {view === "year" && <YearView place={place} days={days} />}
      <Totals view={view} items={shown} todays={todays} />
      {hasHours && <Hint />}
    </>
  );
}
