import { Coffee, Plus } from "lucide-react";
import { openEditor } from "@/components/entry/open-entry";
import { weekdayOf } from "@/lib/calendar/date";
import { formatDuration, toMinutes, toTime } from "@/lib/model/time";
import type { AgendaDay } from "@/lib/timeline/agenda";
import { eachHour, type Hours } from "@/lib/timeline/hours";
import { gapsBefore } from "@/lib/week/gaps";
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
