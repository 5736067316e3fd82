import { useRef, useState, type HTMLAttributes } from "react";
import { useDetail } from "@/components/entry/open-entry";
import { useMyExams } from "@/components/exams/use-my-exams";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { ChangedDatesIfAny } from "@/components/schedule/on-demand";
import { slideIn } from "@/components/ui/motion";
import { useSwipe } from "@/components/ui/use-swipe";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow, useWeek } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import { doubtsClass } from "@/lib/model/catalog";
import type { Entry } from "@/lib/model/entry";
import { DAYS } from "@/lib/model/time";
import { withoutDates } from "@/lib/schedule/calendar/class-dates";
import { addDays, eachDate, startOfWeek, weekdayOf } from "@/lib/schedule/calendar/date";
import { expand, type DatedEntry } from "@/lib/schedule/calendar/expand";
import { remarksOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { announce, toast } from "@/lib/student/tab/dispatch";
import { DayColumn } from "./day-column";
import { DayTabs } from "./day-tabs";

export interface CardDrag {
  source: (entry: DatedEntry) => HTMLAttributes<HTMLElement>;
  target: (date: string) => HTMLAttributes<HTMLElement>;
}

/** Dragging a card to another day, or to its tab on a phone, moves it there at the same time. */
function useCardDrag(termEntries: readonly Entry[]): CardDrag {
  const [week, { dates }, today] = [useWeek(), useDates(), useNow().date];
  const dragged = useRef<DatedEntry | null>(null);
  return {
    source: (entry) => ({
      draggable: true,
      onDragStart(event) {
        dragged.current = entry;
        event.dataTransfer.setData("text/plain", entry.name);
      },
      onDragEnd: () => (dragged.current = null),
    }),
    target: (date) => ({
      onDragOver(event) {
        if (!dragged.current || dragged.current.date === date) return;
        event.preventDefault();
        event.currentTarget.toggleAttribute("data-over", true);
      },
      onDragLeave: (event) => event.currentTarget.removeAttribute("data-over"),
      onDrop(event) {
        const entry = dragged.current;
        if (!entry) return;
        event.preventDefault();
        event.currentTarget.removeAttribute("data-over");
        dragged.current = null;
        const to = { entry, date, start: entry.start, end: entry.end };
        // Few students drag a card, so the first page does not carry the code that edits.
        import("@/components/entry/use-move").then(
          ({ mover }) => mover(week, termEntries, dates, today)(to),
          (error: unknown) => toast(`It was not moved: ${messageOf(error)}`),
        );
      },
    }),
  };
}

export function WeekCards() {
  const { base } = useWeek();
  const { undated } = useLink();
  const termDates = useDates().dates;
  const dates = undated ? null : termDates;
  const now = useNow();
  const { papers } = useMyExams();
  const examsOn = (date: string) => (undated ? [] : papers.filter((exam) => exam.date === date));
  const detail = useDetail();
  const [picked, setPicked] = useState<string | null>(null);
  const columns = useRef<HTMLDivElement>(null);

  const thisMonday = startOfWeek(now.date);
  const term = useTermEntries({ from: thisMonday, to: addDays(thisMonday, now.day === "Sunday" ? 13 : 6) });
  // On a Sunday with nothing on, the week that matters is the coming one.
  const idleSunday =
    now.day === "Sunday" &&
    expand(term.entries, dates, now.date, now.date).length + examsOn(now.date).length === 0;
  const opening = idleSunday ? addDays(now.date, 1) : now.date;
  const monday = startOfWeek(opening);
  const drag = useCardDrag(term.entries);
  const week = expand(
    undated ? term.entries.map(withoutDates) : term.entries,
    dates,
    monday,
    addDays(monday, 6),
  );
  const hasSunday = week.at(-1)?.day === "Sunday" || examsOn(addDays(monday, 6)).length > 0;
  const days = eachDate(monday, addDays(monday, hasSunday ? 6 : 5));
  const shown = picked && (picked === "all" || days.includes(picked)) ? picked : opening;
  const guessed = week.filter(
    ({ origin, date }) =>
      origin && !term.isOfOtherRevision(date) && base?.week.notes.some((note) => doubtsClass(note, origin)),
  );

  function show(next: string | undefined): void {
    if (!next) return;
    setPicked(next);
    slideIn(columns.current, { x: next > shown ? 16 : -16 });
    announce(next === "all" ? "The whole week" : weekdayOf(next));
  }
  const swipe = useSwipe((step) => shown !== "all" && show(days[days.indexOf(shown) + step]));

  return (
    <div
      data-show={undated ? undefined : shown === "all" ? shown : DAYS.indexOf(weekdayOf(shown))}
      className="@container"
    >
      <DayTabs days={days} today={now.date} shown={shown} drag={drag} onShow={show} />
      <div
        ref={columns}
        className="grid min-h-[40dvh] touch-pan-y touch-pinch-zoom content-start gap-x-6 gap-y-7 sm:@xl:grid-cols-2 @4xl:grid-cols-3"
        {...swipe}
      >
        {days.map((date) => (
          <DayColumn
            key={date}
            date={date}
            entries={week.filter((entry) => entry.date === date)}
            exams={examsOn(date)}
            closed={whyNoClasses(dates, date)}
            remarks={[
              ...remarksOn(dates, date),
              ...(term.isOfOtherRevision(date)
                ? [date < now.date ? "As it was before the revision" : "As revised"]
                : []),
            ]}
            guessed={guessed.filter((entry) => entry.date === date).map(({ key }) => key)}
            drag={drag}
            onOpen={detail.open}
          />
        ))}
      </div>
      <div className="mt-5 space-y-3 empty:hidden">
        <RevisionsStatus term={term} standsIn />
        <ChangedDatesIfAny />
      </div>
    </div>
  );
}
