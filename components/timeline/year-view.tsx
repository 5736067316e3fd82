import clsx from "clsx";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { dayOfMonth, eachDate, MONTHS, weekdayOf } from "@/lib/schedule/calendar/date";
import { rangeOf, summaryOf, type AgendaDay } from "@/lib/schedule/timeline/agenda";
import type { Place } from "./use-place";

// Each differs in more than its colour.
const MARKS = {
  "Classes or events": "bg-deep font-semibold",
  "Holiday, break or exam week": "text-rose underline decoration-dotted underline-offset-3",
  "My exam": "bg-sky text-ground font-bold",
};

function factsOf({ held, closure }: ReturnType<typeof summaryOf>): string {
  if (held.some(({ type }) => type === "X")) return MARKS["My exam"];
  if (closure) return MARKS["Holiday, break or exam week"];
  return held.length > 0 ? MARKS["Classes or events"] : "text-muted";
}

function Month({ name, days, place }: { name: string; days: AgendaDay[]; place: Place }) {
  const { dates } = useDates();
  const today = useNow().date;
  const first = days[0]!.date;
  const { from, to } = rangeOf("week", first, useSettings().firstDay);
  const firstWeek = eachDate(from, to);
  return (
    <section aria-label={name} className="bg-surface border-line rounded-3xl border p-3">
      <h3 className="mb-1 font-bold">
        <a
          className="hover:text-accent inline-block rounded-lg px-2 py-1"
          {...place.linkTo({ view: "month", date: first })}
        >
          {name}
        </a>
      </h3>
      <div className="grid grid-cols-7 gap-0.5 text-center text-xs tabular-nums">
        {firstWeek.map((date) => (
          <span key={date} aria-hidden className="text-muted pb-1">
            {weekdayOf(date)[0]}
          </span>
        ))}
        {days.map((day) => {
          const summary = summaryOf(day, dates);
          return (
            <a
              key={day.date}
              // The keyboard reaches a day through its month, and is spared 365 stops here.
              tabIndex={-1}
              aria-label={summary.label}
              aria-current={day.date === today ? "date" : undefined}
              title={summary.closure?.name}
              className={clsx(
                "ring-highlight rounded-lg py-1.5 ring-inset hover:ring-1 aria-[current]:ring-2",
                factsOf(summary),
              )}
              style={day.date === first ? { gridColumnStart: firstWeek.indexOf(first) + 1 } : undefined}
              {...place.linkTo({ view: "day", date: day.date })}
            >
              {dayOfMonth(day.date)}
            </a>
          );
        })}
      </div>
    </section>
  );
}

export function YearView({ place, days }: { place: Place; days: AgendaDay[] }) {
  const months = groupBy(days, ({ date }) => MONTHS[Number(date.slice(5, 7)) - 1]!);
  return (
    <>
      <ul aria-label="Key" className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
        {Object.entries(MARKS).map(([meaning, mark]) => (
          <li key={meaning} className="flex items-center gap-1.5">
            <span aria-hidden className={clsx("grid size-6 place-items-center rounded-lg", mark)}>
              1
            </span>
            {meaning}
          </li>
        ))}
      </ul>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-3">
        {[...months].map(([name, days]) => (
          <Month key={name} name={name} days={days} place={place} />
        ))}
      </div>
    </>
  );
}
