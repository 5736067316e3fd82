import clsx from "clsx";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import { dayOfMonth, eachDate, weekdayOf } from "@/lib/calendar/date";
import { rangeOf } from "@/lib/timeline/views";
import type { Place } from "./use-place";

/** The days of the week on a phone. A class can be dropped on one. */
export function DayStrip({ place }: { place: Place }) {
  const { from, to } = rangeOf("week", place.date, useSettings().firstDay);
  const today = useNow().date;
  return (
    <nav aria-label="Day" className="flex min-w-0 flex-1 sm:hidden">
      {eachDate(from, to).map((date) => (
        <a
          key={date}
          data-date={date}
          aria-current={date === place.date ? "true" : undefined}
          className={clsx(
            "flex h-12 min-w-0 flex-1 flex-col items-center justify-center rounded-xl border text-xs font-semibold",
            date === place.date ? "bg-deep border-accent" : "border-transparent",
          )}
          {...place.linkTo({ view: "day", date })}
        >
          {weekdayOf(date).slice(0, 3)}{" "}
          <span
            className={clsx(
              "text-base leading-tight font-bold",
              date === today && "text-accent underline underline-offset-4",
            )}
          >
            {dayOfMonth(date)}
          </span>
        </a>
      ))}
    </nav>
  );
}
