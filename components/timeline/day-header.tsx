import clsx from "clsx";
import { Plus } from "lucide-react";
import { openEditor } from "@/components/entry/open-entry";
import { IconButton } from "@/components/ui/button";
import { useDates } from "@/context/user-context";
import { dayOfMonth, formatDate, weekdayOf } from "@/lib/calendar/date";
import { remarksOn } from "@/lib/calendar/day-remarks";
import { closureOn } from "@/lib/calendar/term-dates";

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
