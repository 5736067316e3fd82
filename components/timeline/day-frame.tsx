import clsx from "clsx";
import { Coffee, Plus } from "lucide-react";
import { openEditor } from "@/components/entry/open-entry";
import { IconButton } from "@/components/ui/button";
import { useDates } from "@/context/user-context";
import { formatDuration, toMinutes, toTime } from "@/lib/model/time";
import { dayOfMonth, formatDate, weekdayOf } from "@/lib/schedule/calendar/date";
import { closureOn, remarksOn } from "@/lib/schedule/calendar/term-dates";
import type { AgendaDay } from "@/lib/schedule/timeline/agenda";
import { eachHour, type Hours } from "@/lib/schedule/timeline/hours";
import { gapsBefore } from "@/lib/schedule/week/clashes";
import { placeIn } from "./week-grid";

interface DayBackdropProps {
  day: AgendaDay;
  hours: Hours;
  labelsGaps: boolean;
}

/** What lies under a day's classes: its gaps, and an hour to tap for a new event. The keyboard has the day's +. */
export function DayBackdrop({ day: { date, items }, hours, labelsGaps }: DayBackdropProps) {
  const held = labelsGaps ? items.filter(({ cancelled }) => !cancelled) : [];
  return (
    <>
      {gapsBefore(held).map((minutes, at) => {
        const end = held[at]!.start;
        return (
          minutes > 0 && (
            <p
              key={end}
              className="text-muted absolute inset-x-0 flex items-center justify-center gap-1.5 text-xs"
              style={placeIn(hours, { start: toTime(toMinutes(end) - minutes), end })}
            >
              <Coffee className="size-3.5 shrink-0" aria-hidden />
              {formatDuration(minutes)} free
            </p>
          )
        );
      })}
      <div aria-hidden data-needs-script className="absolute inset-0 flex flex-col">
        {eachHour(hours).map((start) => (
          <div
            key={start}
            data-slot={start}
            className="hover:bg-raised hover:text-muted mx-0.5 grid flex-1 cursor-pointer place-items-center rounded-lg text-transparent"
            onClick={() => openEditor({ day: weekdayOf(date), date, start })}
          >
            <Plus className="size-5" />
          </div>
        ))}
      </div>
    </>
  );
}

/** `alone` is for a day that has the grid to itself, and so has room for its whole name. */
export function DayHeader({ date, isToday, alone }: { date: string; isToday: boolean; alone: boolean }) {
  const { dates } = useDates();
  const closure = closureOn(dates, date);
  const remark = [closure?.name, ...remarksOn(dates, date)].filter(Boolean).join(" · ");
  const day = weekdayOf(date);
  return (
    <>
      <div className="min-w-0 flex-1">
        <h3 className={clsx("flex items-center gap-1 whitespace-nowrap", alone && "gap-2 pl-1 text-base")}>
          <span className={clsx(isToday && "text-accent")}>{alone ? day : day.slice(0, 3)}</span>{" "}
          <span
            className={clsx(
              isToday ? "bg-accent text-on-accent rounded-full px-1.5 py-0.5" : "text-muted font-medium",
              alone && "text-sm",
            )}
          >
            {alone ? formatDate(date, "short") : dayOfMonth(date)}
          </span>
          {isToday && <span className="sr-only"> Today</span>}
        </h3>
        {remark && (
          <p
            title={remark}
            className={clsx("text-highlight truncate text-xs font-semibold", alone && "pl-1")}
          >
            {closure && <span className={clsx(!alone && "sr-only")}>No classes: </span>}
            {remark}
          </p>
        )}
      </div>
      <IconButton
        data-needs-script
        icon={Plus}
        label={`Add an event on ${day}`}
        className={clsx(!alone && "-mr-1.5 w-7!")}
        onClick={() => openEditor({ day, date })}
      />
    </>
  );
}
