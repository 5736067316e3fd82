import clsx from "clsx";
import { useRef } from "react";
import { useDetail } from "@/components/entry/open-entry";
import { useMove, type MoveEntry } from "@/components/entry/use-move";
import { slideIn } from "@/components/ui/motion";
import { useSwipe } from "@/components/ui/use-swipe";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import type { TermEntries } from "@/context/use-term-entries";
import { useWeek } from "@/context/user-context";
import { addDays, contains, weekdayOf } from "@/lib/calendar/date";
import { describeSlot } from "@/lib/calendar/describe-when";
import { doubtsAbout } from "@/lib/calendar/my-exams";
import { doubtsClass } from "@/lib/model/catalog";
import { DAYS } from "@/lib/model/time";
import { announce } from "@/lib/tab/toast";
import type { AgendaDay, Occurrence } from "@/lib/timeline/agenda";
import { isFiltering } from "@/lib/timeline/agenda-filter";
import type { Hours } from "@/lib/timeline/hours";
import { arrangeLanes } from "@/lib/timeline/lanes";
import { Block } from "./block";
import { DayBackdrop } from "./day-backdrop";
import { DayHeader } from "./day-header";
import { DropPreview } from "./drop-preview";
import { useBlockDrag } from "./use-block-drag";
import { useKeyMove } from "./use-key-move";
import type { Place } from "./use-place";
import { useScrollToNow } from "./use-scroll-to-now";
import { WeekGrid } from "./week-grid";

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
  const { preview, onPress } = useBlockDrag(box, hours, move);
  const onKey = useKeyMove(box, move);
  useScrollToNow(box, place.view, place.date);

  // Two lanes fit any phone; the browser must then leave a sideways swipe to us, and not take it for Back.
  const fits = alone && days.every(({ items }) => arrangeLanes(items).every(({ lanes }) => lanes <= 2));
  const swipe = useSwipe((step) => {
    // Where clashes make the day wider than the screen, a swipe scrolls it.
    if (!box.current || box.current.scrollWidth > box.current.clientWidth) return;
    place.go({ date: addDays(place.date, step) });
    slideIn(box.current, { x: step * 16 });
  });

  function renderItem(item: Occurrence) {
    if (item.type === "X")
      return <Block item={item} clock={clock} guessed={doubtsAbout(item.exam).length > 0} />;
    return (
      <Block
        item={item}
        clock={clock}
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
      data-show={place.byScreen ? indexOf(place.date) : undefined}
      className={clsx(
        fits && "touch-pan-y touch-pinch-zoom",
        preview && "**:cursor-grabbing! [&_[data-slot]]:pointer-events-none",
      )}
      clock={clock}
      hours={hours}
      now={now.time}
      renderItem={renderItem}
      days={days.map((day) => ({
        name: weekdayOf(day.date),
        items: day.items,
        today: day.date === now.date,
        data: { "data-date": day.date, "data-day": indexOf(day.date) },
        header: <DayHeader date={day.date} isToday={day.date === now.date} alone={alone} />,
        backdrop: (
          <>
            <DayBackdrop day={day} hours={hours} labelsGaps={!isFiltering(place.filter)} />
            {preview && (alone || preview.date === day.date) && (
              <DropPreview move={preview} hours={hours} clock={clock} />
            )}
          </>
        ),
      }))}
      {...(alone && swipe)}
    />
  );
}
