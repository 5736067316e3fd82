import clsx from "clsx";
import { Coffee, Plus } from "lucide-react";
import { useEffect, useRef, type RefObject } from "react";
import { openEditor, useDetail } from "@/components/entry/open-entry";
import { useMove, type Move, type MoveEntry } from "@/components/entry/use-move";
import { IconButton } from "@/components/ui/button";
import { useSwipe } from "@/components/ui/use-swipe";
import type { TermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow, useSettings, useWeek } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import { doubtsClass } from "@/lib/model/catalog";
import { DAYS, formatDuration, toMinutes, toTime, type Clock } from "@/lib/model/time";
import { contains, dayOfMonth, weekdayOf } from "@/lib/model/date";
import { describeSlot } from "@/lib/schedule/calendar/describe";
import { doubtsAbout } from "@/lib/schedule/calendar/my-exams";
import { closureOn, remarksOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { isFiltering, stepDate, type AgendaDay, type Occurrence } from "@/lib/schedule/timeline/agenda";
import { drawnSpan, eachHour, type Hours } from "@/lib/schedule/timeline/hours";
import { arrangeLanes } from "@/lib/schedule/timeline/lanes";
import { rowsOf } from "@/lib/schedule/timeline/stacks";
import { gapsBefore } from "@/lib/schedule/week/clashes";
import { announce } from "@/lib/student/tab/dispatch";
import { Block } from "./block";
import { useBlockDrag, useKeyMove } from "./move-block";
import type { Place } from "./use-place";
import { placeIn, placeInRows, WeekGrid } from "./week-grid";

interface DayBackdropProps {
  day: AgendaDay;
  hours: Hours;
  labelsGaps: boolean;
  /** Why it is empty. */
  closed: string | null;
}

/** What lies under a day's classes: its gaps, and an hour to tap for a new event. The keyboard has the day's +. */
function DayBackdrop({ day: { date, items }, hours, labelsGaps, closed }: DayBackdropProps) {
  const held = labelsGaps ? items.filter(({ cancelled }) => !cancelled) : [];
  return (
    <>
      {gapsBefore(held).map((minutes, at) => {
        const end = held[at]!.start;
        return (
          minutes > 0 && (
            <p
              key={end}
              data-wide
              className="text-muted absolute inset-x-0 flex items-center justify-center gap-1.5 text-xs"
              style={placeIn(hours, { start: toTime(toMinutes(end) - minutes), end })}
            >
              <Coffee className="size-3.5 shrink-0" aria-hidden />
              {formatDuration(minutes)} free
            </p>
          )
        );
      })}
      {closed && (
        <p
          data-closed
          className="text-highlight absolute inset-x-0 top-0 flex items-center p-2 text-sm font-semibold"
        >
          {closed}
        </p>
      )}
      <div aria-hidden data-needs-script data-slots className="absolute inset-0 flex flex-col">
        {eachHour(hours).map((start, at) => (
          <div
            key={start}
            data-slot={start}
            data-row
            style={placeInRows(hours, { from: hours.from + at, to: hours.from + at + 1 })}
            className="hover:bg-raised hover:text-muted relative mx-0.5 grid flex-1 cursor-pointer place-items-center rounded-lg text-transparent"
            onClick={() => openEditor({ day: weekdayOf(date), date, start })}
          >
            <Plus data-wide className="size-5" />
          </div>
        ))}
      </div>
    </>
  );
}

/** A day's name and what sets it apart. In a week it leads to that day alone, which has room for every word. */
function DayHeader({ place, date, closed }: { place: Place; date: string; closed: string | null }) {
  const { dates } = useDates();
  const { isUsual } = place;
  const isToday = useNow().date === date && !isUsual;
  const alone = place.view === "day";
  const remark = dotted(closed, ...(isUsual ? [] : remarksOn(dates, date)));
  const day = weekdayOf(date);
  return (
    <>
      <div className="min-w-0 flex-1">
        <h3 className={clsx(alone && "pl-1 text-base")}>
          {alone ? (
            day
          ) : (
            <a
              className={clsx(
                "flex min-h-7 flex-wrap items-center gap-x-0.5 rounded-lg -outline-offset-2 max-sm:justify-center max-sm:text-xs sm:-ml-1 sm:w-fit sm:gap-x-1 sm:px-1.5",
                isToday ? "bg-accent text-on-accent" : "hover:bg-raised",
              )}
              {...place.linkTo({ view: "day", date })}
            >
              {day.slice(0, 3)} {!isUsual && <span className="font-medium">{dayOfMonth(date)}</span>}
            </a>
          )}
          {isToday && <span className="sr-only"> Today</span>}
        </h3>
        {remark && (
          <p
            title={remark}
            className={clsx(
              "text-highlight text-xs font-semibold wrap-anywhere",
              alone
                ? "line-clamp-2 pl-1 leading-none"
                : "line-clamp-1 max-sm:line-clamp-4 max-sm:text-center max-sm:leading-none max-sm:font-normal",
            )}
          >
            {remark}
          </p>
        )}
      </div>
      <IconButton
        data-needs-script
        data-wide
        icon={Plus}
        label={`Add an event on ${day}`}
        className={clsx(!alone && "-mr-1.5 w-7!")}
        onClick={() => openEditor({ day, date })}
      />
    </>
  );
}

function DropPreview({ move, hours, clock }: { move: Move; hours: Hours; clock: Clock }) {
  return (
    <div
      data-preview
      data-row
      data-color={move.entry.color}
      className="bg-tint border-tone pointer-events-none absolute inset-x-0.5 z-10 min-h-11 overflow-hidden rounded-lg border-2 px-2 py-1 text-xs font-bold shadow-xl"
      style={{ ...placeIn(hours, drawnSpan(move)), ...placeInRows(hours, rowsOf(move)) }}
    >
      <p className="text-tone">{describeSlot({ ...move, day: weekdayOf(move.date) }, clock)}</p>
      <p data-wide className="line-clamp-2">
        {move.entry.name}
      </p>
    </div>
  );
}

const PHONE_PX = 640;

/** On arriving in a view, brings the date's column into the grid's box, and the now line onto the screen. */
function useScrollToNow(box: RefObject<HTMLElement | null>, view: string, date: string): void {
  const { ready } = useLink();
  const { dates } = useDates();
  // On a day without classes, the reason is at the top of the page and matters more.
  const wanted = !whyNoClasses(dates, useNow().date) && ready;

  useEffect(() => {
    const column = box.current?.querySelector<HTMLElement>(`[data-date="${date}"]`);
    if (!column || !box.current) return;
    box.current.scrollTo({ left: column.offsetLeft - (box.current.clientWidth - column.offsetWidth) / 2 });
  }, [box, ready, view, date]);

  useEffect(() => {
    const line = box.current?.querySelector<HTMLElement>("[data-now]");
    const share = parseFloat(line?.style.top ?? "");
    // Outside the grid's hours the line rests on an edge, and there is nothing to scroll to.
    // A phone's week is all in view, and the page's scroll padding would only push its header out.
    const isInView =
      (line?.getBoundingClientRect().bottom ?? 0) < innerHeight && view === "week" && innerWidth < PHONE_PX;
    if (wanted && !isInView && share > 0 && share < 100)
      line?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [box, wanted, view]);
}

const indexOf = (date: string) => DAYS.indexOf(weekdayOf(date));

interface HoursViewProps {
  place: Place;
  term: TermEntries;
  days: AgendaDay[];
  hours: Hours;
}

/** The day and the week: the grid, with the student's classes to open and move. */
export function HoursView({ place, term, days, hours }: HoursViewProps) {
  const { base } = useWeek();
  const { clock } = useSettings();
  const now = useNow();
  const moveEntry = useMove(term.entries);
  const detail = useDetail();
  const box = useRef<HTMLDivElement>(null);
  const alone = place.view === "day";
  const { dates } = useDates();

  function closedOn(date: string): string | null {
    // Outside the term, one line above the grid says so for every day.
    if (
      place.isUsual ||
      (place.wayIntoTerm && !closureOn(dates, date)) ||
      (!alone && weekdayOf(date) === "Sunday")
    )
      return null;
    const why = whyNoClasses(dates, date);
    return why && (closureOn(dates, date) ? `No classes: ${why}` : why);
  }

  const move: MoveEntry = (to, onMoved, scope) =>
    moveEntry(
      to,
      (answer) => {
        if (!contains(place.range, to.date)) place.go({ date: to.date });
        announce(describeSlot({ ...to, day: weekdayOf(to.date) }, clock));
        onMoved?.(answer);
      },
      scope,
    );
  const { preview, onPress } = useBlockDrag(box, move);
  const onKey = useKeyMove(box, move);
  useScrollToNow(box, place.view, place.date);

  // Two lanes fit any phone; the browser must then leave a sideways swipe to us, and not take it for Back.
  const fits = alone && days.every(({ items }) => arrangeLanes(items).every(({ lanes }) => lanes <= 2));
  const swipe = useSwipe((step) => {
    // Where clashes make the grid wider than the screen, a swipe scrolls it.
    if (!box.current || box.current.scrollWidth > box.current.clientWidth) return;
    place.go({ date: stepDate(place.view, place.date, step) });
  });

  function renderItem(item: Occurrence, offItsRow: boolean) {
    if (item.type === "X")
      return (
        <Block item={item} clock={clock} offItsRow={offItsRow} guessed={doubtsAbout(item.exam).length > 0} />
      );
    return (
      <Block
        item={item}
        clock={clock}
        offItsRow={offItsRow}
        guessed={
          !term.isOfOtherRevision(item.date) &&
          (base?.week.notes.some((note) => item.origin && doubtsClass(note, item.origin)) ?? false)
        }
        data-lifted={(preview?.entry.key === item.key && preview.entry.date === item.date) || undefined}
        aria-keyshortcuts="Shift+ArrowUp Shift+ArrowDown Shift+ArrowLeft Shift+ArrowRight"
        onClick={() => detail.open(item)}
        onPointerDown={(event) => onPress(item, event)}
        onKeyDown={(event) => onKey(item, event)}
      />
    );
  }

  return (
    <WeekGrid
      ref={box}
      label="Timeline"
      fit={!alone}
      className={clsx(
        fits && "touch-pan-y touch-pinch-zoom",
        // Large text makes a phone's week wider than its screen, and a swipe then scrolls it.
        !alone && "@min-[18rem]:max-sm:touch-pan-y @min-[18rem]:max-sm:touch-pinch-zoom",
        preview && "**:cursor-grabbing! [&_[data-slot]]:pointer-events-none",
      )}
      clock={clock}
      hours={hours}
      now={now.time}
      renderItem={renderItem}
      days={days.map((day) => ({
        name: weekdayOf(day.date),
        items: day.items,
        today: day.date === now.date && !place.isUsual,
        data: {
          "data-date": day.date,
          "data-day": indexOf(day.date),
          ...(weekdayOf(day.date) === "Sunday" && day.items.length === 0 && { "data-spare": "" }),
        },
        header: (
          <DayHeader
            place={place}
            date={day.date}
            closed={day.items.length > 0 ? closedOn(day.date) : null}
          />
        ),
        backdrop: (
          <>
            <DayBackdrop
              day={day}
              hours={hours}
              labelsGaps={!isFiltering(place.filter)}
              closed={day.items.length === 0 ? closedOn(day.date) : null}
            />
            {preview && (alone || preview.date === day.date) && (
              <DropPreview move={preview} hours={hours} clock={clock} />
            )}
          </>
        ),
      }))}
      {...swipe}
    />
  );
}
