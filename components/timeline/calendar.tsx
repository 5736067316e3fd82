import clsx from "clsx";
import { useMemo, useState } from "react";
import { NowAndNext } from "@/components/cards/now-and-next";
import { MissingPapers } from "@/components/exams/missing-papers";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-readable";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useWeek } from "@/context/user-context";
import { contains, formatDate } from "@/lib/schedule/calendar/date";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import { agendaOf, type AgendaDay } from "@/lib/schedule/timeline/agenda";
import { isFiltering, passes } from "@/lib/schedule/timeline/agenda-filter";
import { hoursOf } from "@/lib/schedule/timeline/hours";
import { rangeOf, wayIntoTerm } from "@/lib/schedule/timeline/views";
import { dismiss } from "@/lib/student/tab/actions";
import { FilterPanel, FilterSummary } from "./filters";
import { HoursView } from "./hours-view";
import { MonthView } from "./month-view";
import { Toolbar } from "./toolbar";
import { Totals } from "./totals";
import { usePlace, type Place } from "./use-place";
import { YearView } from "./year-view";

const HINT = "timeline";

/** It floats, so that it moves nothing when it comes or goes. */
function Hint() {
  const { ready } = useLink();
  const { dismissed } = useSettings();
  if (!ready || dismissed.includes(HINT)) return null;
  return (
    <aside
      aria-label="Hint"
      className="sticky bottom-20 z-10 max-w-sm self-end rounded-2xl shadow-xl md:bottom-4"
    >
      <Notice
        onDismiss={() => dismiss(HINT)}
        title={
          <>
            <span className="pointer-fine:hidden">
              Hold a class to move it. Tap a free hour to add an event.
            </span>
            <span className="not-pointer-fine:hidden">
              Drag a class to move it, or use Shift and the arrow keys. Click a free hour to add an event.
            </span>
          </>
        }
      />
    </aside>
  );
}

/** Says why nothing is held, where the view is outside the term, and leads into it. */
function TermNotice({ place }: { place: Place }) {
  const { dates } = useDates();
  const date = wayIntoTerm(dates, place.range);
  if (!dates || !date) return null;
  const isAhead = date > place.date;
  return (
    <div
      data-color="sky"
      className="bg-tint border-tone/25 flex items-center justify-between gap-3 rounded-2xl border p-1.5 pl-4 text-sm"
    >
      <p className="font-semibold">
        {isAhead
          ? `Classes begin on ${formatDate(dates.firstDay)}`
          : `Classes ended on ${formatDate(dates.lastDay)}`}
      </p>
      <a className={`${buttonClass("primary")} shrink-0`} {...place.linkTo({ date })}>
        Go to the term
      </a>
    </div>
  );
}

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
  const justToday = { from: today, to: today };
  const todays = itemsOf(agendaOf(useTermEntries(justToday).entries, dates, mine, justToday));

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
