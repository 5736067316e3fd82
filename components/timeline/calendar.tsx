import clsx from "clsx";
import { CalendarCheck, type LucideIcon } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactNode, type RefObject } from "react";
import { MissingPapers } from "@/components/exams/missing-papers";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { ChangedDatesIfAny, DeletedClassesIfAny } from "@/components/schedule/on-demand";
import { slideIn } from "@/components/ui/motion";
import { Notice } from "@/components/ui/notice";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow, useSettings, useWeek } from "@/context/user-context";
import { countOf, dotted } from "@/lib/common/words";
import type { Color } from "@/lib/model/entry";
import { termName } from "@/lib/model/link";
import { formatDuration } from "@/lib/model/time";
import type { BaseWeek } from "@/lib/model/week";
import { withoutDates } from "@/lib/model/class-dates";
import { contains, formatDate } from "@/lib/model/date";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import { assumedMonths, knownDates } from "@/lib/schedule/calendar/term-dates";
import {
  agendaOf,
  isFiltering,
  KIND_NAMES,
  KINDS,
  passes,
  totalOf,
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
import { DayStrip, Toolbar } from "./toolbar";
import { usePlace, type Place } from "./use-place";
import { WeekHeader } from "./week-header";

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
          text={today.count > 0 ? dotted(counted, timeOf(today.minutes)) : "Nothing on"}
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
        <p className="text-muted mt-2 text-xs">Pick your group, and its classes count too.</p>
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
function TermNotice({ place: { wayIntoTerm: date, ...place } }: { place: Place }) {
  const { dates, term } = useDates();
  const today = useNow().date;
  if (!date) return null;
  const known = knownDates(dates);
  const isAhead = date > (place.isUsual ? today : place.date);
  const day = known && (isAhead ? known.firstDay : known.lastDay);
  const verb = isAhead ? (date > today ? "begin" : "began") : date < today ? "ended" : "end";
  return (
    <p className="flex flex-wrap items-center justify-between gap-x-3 text-sm font-semibold">
      {day
        ? `Classes ${verb} on ${formatDate(day, "short")}`
        : `${termName(term)} ${isAhead ? "starts later" : date < today ? "is over" : "ends earlier"}`}
      <a className="text-accent py-0.5 underline" {...place.linkTo({ date })}>
        Go to the term
      </a>
    </p>
  );
}

/** Later dates slide in from the right, and earlier ones from the left. */
function useSlide(box: RefObject<HTMLElement | null>, from: string): void {
  const last = useRef(from);
  useEffect(() => {
    if (from !== last.current) slideIn(box.current, { x: from > last.current ? 32 : -32 });
    last.current = from;
  }, [box, from]);
}

const itemsOf = (days: AgendaDay[]) => days.flatMap(({ items }) => items);

/** The view that the URL asks for, with its controls and totals. `children` are the notices. */
export function Calendar({ base, children }: { base: BaseWeek; children: ReactNode }) {
  const { entries } = useWeek();
  const { dates, exams, term: termId } = useDates();
  const today = useNow().date;
  const place = usePlace();
  const [filtersOpen, setFiltersOpen] = useState(false);
  const { view, range, filter, isUsual } = place;
  const hasHours = view === "day" || view === "week";
  const box = useRef<HTMLDivElement>(null);
  useSlide(box, range.from);

  // A day is drawn on the hours of its week, so that a swipe does not move them.
  const { from, to } = hasHours ? place.week : range;
  const { papers: mine, missing } = useMemo(() => myExams(exams, entries), [exams, entries]);
  const taught = useMemo(() => assumedMonths(termId, dates), [dates, termId]);
  const term = useTermEntries({ from, to });
  const agenda = useMemo(
    () =>
      isUsual
        ? agendaOf(term.entries.map(withoutDates), null, [], { from, to })
        : agendaOf(term.entries, dates, mine, { from, to }, taught),
    [isUsual, term.entries, dates, mine, from, to, taught],
  );
  const inView = agenda.filter((day) => contains(range, day.date));
  const days = inView.map((day) => ({ ...day, items: day.items.filter((item) => passes(item, filter)) }));
  const shown = itemsOf(days);
  const justToday = { from: today, to: today };
  const todays = itemsOf(agendaOf(useTermEntries(justToday).entries, dates, mine, justToday, taught));
  // A phone's week has its screen to itself. What lies below it shows with the filters, and in other views.
  const unlessOneScreen = clsx("contents", view === "week" && !filtersOpen && "max-sm:hidden");

  return (
    <>
      <WeekHeader
        base={base}
        place={place}
        filtersOpen={filtersOpen}
        onToggleFilters={() => setFiltersOpen(!filtersOpen)}
      />
      <Toolbar place={place} />
      {children}
      {filtersOpen && <FilterPanel place={place} />}
      {isFiltering(filter) && (
        <FilterSummary place={place} shown={shown.length} of={itemsOf(inView).length} />
      )}
      <TermNotice place={place} />
      <RevisionsStatus term={term} standsIn />
      {!isUsual && exams.some((exam) => contains(range, exam.date)) && <MissingPapers missing={missing} />}
      {view === "day" && <DayStrip place={place} />}
      <div ref={box} className="flex grow flex-col gap-3">
        {hasHours && <HoursView place={place} term={term} days={days} hours={hoursOf(itemsOf(agenda))} />}
        {view === "month" && <MonthView place={place} days={days} />}
        {view === "year" && <YearView place={place} days={days} />}
      </div>
      <div className={unlessOneScreen}>
        <Totals view={view} items={shown} todays={todays} />
        {hasHours && <Hint />}
        <ChangedDatesIfAny />
        <DeletedClassesIfAny />
      </div>
    </>
  );
}
