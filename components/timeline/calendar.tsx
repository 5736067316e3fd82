import clsx from "clsx";
import { CalendarCheck, type LucideIcon } from "lucide-react";
import { useMemo, useState } from "react";
import { NowAndNext } from "@/components/cards/now-and-next";
import { useToday } from "@/components/cards/use-today";
import { MissingPapers } from "@/components/exams/missing-papers";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow, useSettings, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { Color } from "@/lib/model/entry";
import { formatDuration } from "@/lib/model/time";
import { contains, formatDate } from "@/lib/schedule/calendar/date";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import {
  agendaOf,
  isFiltering,
  KIND_NAMES,
  KINDS,
  passes,
  rangeOf,
  totalOf,
  wayIntoTerm,
  type AgendaDay,
  type Occurrence,
  type View,
} from "@/lib/schedule/timeline/agenda";
import { hoursOf } from "@/lib/schedule/timeline/hours";
import { dismiss } from "@/lib/student/tab/dispatch";
import { KIND_ICONS } from "./block";
import { FilterPanel, FilterSummary } from "./filters";
import { HoursView } from "./hours-view";
import { MonthView, YearView } from "./month-and-year";
import { Toolbar } from "./toolbar";
import { usePlace, type Place } from "./use-place";

interface TileProps {
  icon: LucideIcon;
  color: Color;
  title: string;
  text: string;
}

function Tile({ icon: Icon, color, title, text }: TileProps) {
  return (
    <li
      data-color={color}
      className="bg-surface border-line flex items-center gap-2.5 rounded-2xl border p-2.5"
    >
      <span className="bg-tint text-tone grid size-9 shrink-0 place-items-center rounded-xl">
        <Icon className="size-4.5" aria-hidden />
      </span>
      <span className="min-w-0 text-sm leading-tight">
        <b className="block">{title}</b> <span className="text-muted text-xs">{text}</span>
      </span>
    </li>
  );
}

const timeOf = (minutes: number) => (minutes > 0 ? formatDuration(minutes) : "");

function Totals({ view, items, todays }: { view: View; items: Occurrence[]; todays: Occurrence[] }) {
  const today = totalOf(todays);
  const onlyClasses = todays.every(({ type }) => type !== "C" && type !== "X");
  const counted = onlyClasses ? countOf(today.count, "class", "classes") : countOf(today.count, "thing");
  return (
    <section aria-label="Totals">
      <ul className="grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-2">
        <Tile
          icon={CalendarCheck}
          color="lime"
          title="Today"
          text={today.count > 0 ? [counted, timeOf(today.minutes)].filter(Boolean).join(" · ") : "Nothing on"}
        />
        {KINDS.map((kind) => {
          const { count, minutes } = totalOf(items.filter(({ type }) => type === kind));
          return (
            count > 0 && (
              <Tile
                key={kind}
                icon={KIND_ICONS[kind]}
                color={kind === "X" ? "sky" : "slate"}
                title={countOf(count, KIND_NAMES[kind].toLowerCase())}
                text={`${timeOf(minutes)} this ${view}`}
              />
            )
          );
        })}
      </ul>
      {[...items, ...todays].some(({ undecided, cancelled }) => undecided && !cancelled) && (
        <p className="text-muted mt-2 text-xs">Groups that you have not chosen between are not counted.</p>
      )}
    </section>
  );
}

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
const NextClass = () => <NowAndNext today={useToday()} />;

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
          <NextClass />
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
