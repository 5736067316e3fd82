import clsx from "clsx";
import { ChevronLeft, ChevronRight, ListFilter } from "lucide-react";
import { IconButton } from "@/components/ui/button";
import { useNow, useSettings } from "@/context/user-context";
import { dayOfMonth, eachDate, weekdayOf } from "@/lib/schedule/calendar/date";
import { rangeOf, stepDate, titleOf, VIEWS } from "@/lib/schedule/timeline/agenda";
import type { Place } from "./use-place";

/** The days of the week on a phone. A class can be dropped on one. */
function DayStrip({ place }: { place: Place }) {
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

const VIEW_NAMES = { day: "Day", week: "Week", month: "Month", year: "Year" };

function Step({ place: { view, date, linkTo }, step }: { place: Place; step: 1 | -1 }) {
  const Icon = step < 0 ? ChevronLeft : ChevronRight;
  const label = `${step < 0 ? "Previous" : "Next"} ${view}`;
  return (
    <a
      aria-label={label}
      title={label}
      className={clsx(
        "text-muted hover:bg-raised hover:text-ink grid h-11 w-9 shrink-0 place-items-center rounded-xl",
        step > 0 && "max-sm:order-last",
      )}
      {...linkTo({ date: stepDate(view, date, step) })}
    >
      <Icon className="size-5" aria-hidden />
    </a>
  );
}

interface ToolbarProps {
  place: Place;
  filtersOpen: boolean;
  onToggleFilters: () => void;
}

/** One row on a wide screen. On a phone it is two, and the one with the dates stays in reach. */
export function Toolbar({ place, filtersOpen, onToggleFilters }: ToolbarProps) {
  const { view, range, byScreen, linkTo } = place;
  const today = useNow().date;
  const hasStrip = view === "day" || byScreen;
  return (
    <div className="flex flex-row-reverse items-center justify-between gap-3 max-sm:contents print:hidden">
      <div className="flex items-center gap-1.5">
        <nav aria-label="View" className="bg-raised flex flex-1 rounded-xl p-1">
          {VIEWS.map((name) => (
            <a
              key={name}
              aria-current={name === view ? "true" : undefined}
              className={clsx(
                "grid h-9 flex-auto place-items-center rounded-lg text-sm font-semibold transition-colors sm:px-3.5",
                name === view ? "bg-accent text-on-accent" : "text-muted hover:text-ink",
              )}
              {...linkTo({ view: name })}
            >
              {VIEW_NAMES[name]}
            </a>
          ))}
        </nav>
        <a
          className="bg-raised hover:bg-deep grid h-11 place-items-center rounded-xl px-2.5 text-sm font-semibold transition-colors sm:px-4"
          {...linkTo({ date: today })}
        >
          Today
        </a>
        <IconButton
          data-needs-script
          icon={ListFilter}
          label="Search and filter"
          variant={filtersOpen ? "primary" : "secondary"}
          aria-expanded={filtersOpen}
          className="h-11"
          onClick={onToggleFilters}
        />
      </div>
      <div className="bg-ground top-0 z-10 flex min-w-0 items-center max-sm:sticky max-sm:-mx-4 max-sm:-my-1.5 max-sm:h-15 max-sm:px-1">
        <Step place={place} step={-1} />
        <Step place={place} step={1} />
        <h2
          className={clsx(
            "min-w-0 flex-1 text-lg leading-tight font-bold max-sm:text-center sm:ml-2",
            hasStrip && "max-sm:sr-only",
          )}
        >
          {titleOf(view, range)}
        </h2>
        {hasStrip && <DayStrip place={place} />}
      </div>
    </div>
  );
}
