import { useRef, useState } from "react";
import { useDetail } from "@/components/entry/open-entry";
import { useMyExams } from "@/components/exams/use-my-exams";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { ChangedDatesIfAny, DueSoonIfAny } from "@/components/schedule/on-demand";
import { slideIn } from "@/components/ui/motion";
import { useSwipe } from "@/components/ui/use-swipe";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow, useWeek } from "@/context/user-context";
import { doubtsClass } from "@/lib/model/catalog";
import { DAYS } from "@/lib/model/time";
import { withoutDates } from "@/lib/model/class-dates";
import { addDays, eachDate, formatDate, startOfWeek, weekdayOf } from "@/lib/model/date";
import { expand } from "@/lib/schedule/calendar/expand";
import { remarksOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { announce } from "@/lib/student/tab/dispatch";
import { BetweenTerms } from "./between-terms";
import { DayColumn } from "./day-column";
import { DayTabs } from "./day-tabs";
import { NowAndNext } from "./now-and-next";
import { useCardDrag } from "./use-card-drag";
import { useToday } from "./use-today";

/** The next class, and the day around it. A wide screen has the whole week. */
export function WeekCards() {
  const [{ base }, { undated }, now, today] = [useWeek(), useLink(), useNow(), useToday()];
  // Between terms, and in a page that may be shown on any day, the cards are those of a usual week.
  const isUsual = today.phase !== "on";
  const termDates = useDates().dates;
  const dates = undated || isUsual ? null : termDates;
  const { papers } = useMyExams();
  const examsOn = (date: string) => (undated || isUsual ? [] : papers.filter((exam) => exam.date === date));
  const detail = useDetail();
  const [picked, setPicked] = useState<string | null>(null);
  const columns = useRef<HTMLDivElement>(null);

  const { opening } = today;
  const shown = picked ?? opening;
  const monday = startOfWeek(shown);
  const sunday = addDays(monday, 6);
  const term = useTermEntries({ from: monday, to: sunday });
  const drag = useCardDrag(term.entries);
  const week = expand(
    undated || isUsual ? term.entries.map(withoutDates) : term.entries,
    dates,
    monday,
    sunday,
  )
    // A closed day says so in one line. A class that the student cancelled or moved stays, to be put back.
    .filter(({ cancelled, change }) => !cancelled || change);
  const hasSunday = shown === sunday || week.at(-1)?.date === sunday || examsOn(sunday).length > 0;
  const days = eachDate(monday, addDays(monday, hasSunday ? 6 : 5));
  const guessed = week.filter(
    ({ origin, date }) =>
      origin && !term.isOfOtherRevision(date) && base?.week.notes.some((note) => doubtsClass(note, origin)),
  );

  function show(next: string): void {
    if (isUsual && !days.includes(next)) return;
    setPicked(next === opening ? null : next);
    slideIn(columns.current, { x: next > shown ? 24 : -24 });
    announce(isUsual ? weekdayOf(next) : formatDate(next, "long"));
  }
  const swipe = useSwipe((step) =>
    show(days[days.indexOf(shown) + step] ?? addDays(monday, step > 0 ? 7 : -2)),
  );

  return (
    <div
      data-show={undated ? undefined : DAYS.indexOf(weekdayOf(shown))}
      data-monday={monday}
      className="@container"
    >
      {isUsual ? <BetweenTerms isOver={today.phase === "over"} /> : <NowAndNext today={today} />}
      <DayTabs
        days={days}
        today={isUsual ? null : now.date}
        shown={shown}
        drag={drag}
        onShow={show}
        onWeek={(step) => show(addDays(monday, 7 * step))}
        onBack={monday === startOfWeek(opening) ? undefined : () => show(opening)}
      />
      <DueSoonIfAny />
      <div
        ref={columns}
        className="grid min-h-[40dvh] touch-pan-y touch-pinch-zoom content-start gap-x-2.5 gap-y-6 sm:grid-cols-3 @4xl:auto-cols-fr @4xl:grid-flow-col @4xl:grid-cols-none"
        {...swipe}
      >
        {days.map((date) => (
          <DayColumn
            key={weekdayOf(date)}
            date={date}
            isUsual={isUsual}
            entries={week.filter((entry) => entry.date === date)}
            exams={examsOn(date)}
            closed={whyNoClasses(dates, date)}
            remarks={[
              ...remarksOn(dates, date),
              ...(term.isOfOtherRevision(date) && !isUsual
                ? [date < now.date ? "The old timetable" : "The new timetable"]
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
