import clsx from "clsx";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useNow } from "@/context/user-context";
import { dayOfMonth, eachDate, weekdayOf } from "@/lib/model/date";
import { stepDate, VIEWS } from "@/lib/schedule/timeline/agenda";
import type { Place } from "./use-place";

/** The days of the week, above one day on a phone. It stays in reach, as a class can be dropped on a day. */
export function DayStrip({ place }: { place: Place }) {
  const today = useNow().date;
  return (
    <nav aria-label="Day" className="bg-ground sticky top-0 z-10 -mx-4 flex px-3 py-1 sm:hidden print:hidden">
      {eachDate(place.week.from, place.week.to).map((date) => (
        <a
          key={date}
          data-date={date}
          aria-current={date === place.date ? "true" : undefined}
          className={clsx(
            "flex min-h-11 min-w-0 flex-1 flex-col items-center justify-center rounded-xl border text-[min(0.75rem,5vw)] font-semibold",
            date === place.date ? "bg-deep border-accent" : "border-transparent",
          )}
          {...place.linkTo({ view: "day", date })}
        >
          {weekdayOf(date).slice(0, 3)}{" "}
          {!place.isUsual && (
            <span
              className={clsx(
                "text-base leading-tight font-bold",
                date === today && "text-accent underline underline-offset-4",
              )}
            >
              {dayOfMonth(date)}
            </span>
          )}
        </a>
      ))}
    </nav>
  );
}

const VIEW_NAMES = { day: "Day", week: "Week", month: "Month", year: "Year" };
const LINK = "flex min-h-9 items-center justify-center rounded-lg transition-colors sm:min-h-10 sm:px-3.5";
const QUIET = "text-muted hover:bg-raised hover:text-ink";

function Step({ place: { view, date, linkTo }, step }: { place: Place; step: 1 | -1 }) {
  const Icon = step < 0 ? ChevronLeft : ChevronRight;
  return (
    <a
      aria-label={`${step < 0 ? "Previous" : "Next"} ${view}`}
      className={clsx(LINK, QUIET, step > 0 && "flex-row-reverse")}
      {...linkTo({ date: stepDate(view, date, step) })}
    >
      <Icon className="size-4 shrink-0" aria-hidden />
      {step < 0 ? "Prev" : "Next"}
    </a>
  );
}

/** To other dates, and to other views. */
export function Toolbar({ place }: { place: Place }) {
  const { view, linkTo } = place;
  const today = useNow().date;
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-1 text-xs font-semibold max-sm:-ml-1.5 sm:text-sm print:hidden">
      <div className="flex grow justify-between sm:grow-0">
        <Step place={place} step={-1} />
        <a className={clsx(LINK, QUIET, "px-1.5")} {...linkTo({ date: today })}>
          Today
        </a>
        <Step place={place} step={1} />
      </div>
      <nav aria-label="View" className="bg-raised flex grow-2 rounded-lg sm:grow-0">
        {VIEWS.map((name) => (
          <a
            key={name}
            aria-current={name === view ? "true" : undefined}
            className={clsx(LINK, "flex-auto px-1", name === view ? "bg-deep" : "text-muted hover:text-ink")}
            {...linkTo({ view: name })}
          >
            {VIEW_NAMES[name]}
          </a>
        ))}
      </nav>
    </div>
  );
}
