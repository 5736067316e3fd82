import clsx from "clsx";
import { TriangleAlert } from "lucide-react";
import { useSwipe } from "@/components/ui/use-swipe";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { formatTime, type Day } from "@/lib/model/time";
import { dayOfMonth, eachDate, MONTHS, weekdayOf, weeksOfMonth } from "@/lib/model/date";
import {
  rangeOf,
  stepDate,
  summaryOf,
  type AgendaDay,
  type Occurrence,
} from "@/lib/schedule/timeline/agenda";
import { KIND_ICONS } from "./block";
import type { Place } from "./use-place";

function Lines({ held }: { held: Occurrence[] }) {
  const { clock } = useSettings();
  return (
    <span className="w-full space-y-px text-xs/[1.15] md:space-y-0.5">
      {held.map(({ key, color, type, name, shortName, start }) => {
        const Icon = KIND_ICONS[type];
        return (
          <span
            key={key}
            title={name}
            data-color={color}
            className={clsx(
              "bg-tint flex items-center gap-1 rounded-sm py-px md:rounded-md md:px-1 md:py-0.5",
              type === "X" && "ring-tone ring-1",
            )}
          >
            <Icon className="text-tone size-3 shrink-0 max-md:hidden" aria-hidden />
            <span
              className={clsx(
                "min-w-0 flex-1 wrap-anywhere max-md:text-center md:font-medium",
                shortName.length > 7 && "max-md:tracking-[-0.07em]",
              )}
            >
              {shortName}
            </span>
            <span className="text-muted whitespace-nowrap max-lg:hidden">
              {formatTime(start, clock).replace(":00 ", " ")}
            </span>
          </span>
        );
      })}
    </span>
  );
}

function Cell({ day, place, isNarrow }: { day: AgendaDay; place: Place; isNarrow: boolean }) {
  const { held, closure, remark, label } = summaryOf(day, useDates().dates);
  const isToday = day.date === useNow().date;
  return (
    <a
      aria-label={label}
      aria-current={isToday ? "date" : undefined}
      className={clsx(
        "hover:bg-raised flex size-full min-h-20 flex-col gap-1 p-px -outline-offset-2 max-md:items-center md:min-h-28 md:p-1.5",
        closure && "bg-highlight/8",
      )}
      {...place.linkTo({ view: "day", date: day.date })}
    >
      <span className="flex items-center justify-between">
        <span
          className={clsx(
            "grid size-6 place-items-center rounded-full text-sm font-bold",
            isToday
              ? "bg-accent text-on-accent"
              : held.some(({ type }) => type === "X") && "bg-sky text-ground",
          )}
        >
          {dayOfMonth(day.date)}
        </span>
        {held.some(({ clashes }) => clashes) && <TriangleAlert className="text-danger size-3" aria-hidden />}
      </span>
      {remark && (
        <span
          className={clsx(
            "text-highlight max-w-full text-xs leading-tight wrap-anywhere hyphens-auto max-md:text-center max-md:tracking-tight md:px-1 md:font-semibold",
            isNarrow && "max-sm:hidden",
          )}
        >
          {remark}
        </span>
      )}
      <Lines held={held} />
    </a>
  );
}

export function MonthView({ place, days }: { place: Place; days: AgendaDay[] }) {
  const weeks = weeksOfMonth(place.date, useSettings().firstDay);
  // On a phone, Sundays with nothing on give their width to the other days' names.
  const hasSunday = days.some(({ date, items }) => weekdayOf(date) === "Sunday" && items.length > 0);
  const isNarrow = (day: Day) => day === "Sunday" && !hasSunday;
  const swipe = useSwipe((step) => place.go({ date: stepDate("month", place.date, step) }));
  return (
    <div
      className="bg-surface border-line touch-pan-y touch-pinch-zoom overflow-hidden rounded-xl border max-sm:mx-[calc(2px-1rem)] sm:rounded-3xl"
      {...swipe}
    >
      {/* A table with a height lets a link fill its cell; the rows still grow. */}
      <table aria-label="Month" className="h-px w-full table-fixed">
        <thead>
          <tr>
            {weeks[0]?.map(weekdayOf).map((day) => (
              <th
                key={day}
                scope="col"
                abbr={day}
                className={clsx(
                  "text-muted py-2.5 text-[min(0.75rem,5vw)] font-semibold",
                  isNarrow(day) && "max-sm:w-7",
                )}
              >
                {day.slice(0, 3)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week) => (
            <tr key={week[0]} className="border-line border-t">
              {week.map((date) => {
                const day = days.find((other) => other.date === date);
                return (
                  <td
                    key={date}
                    className={clsx("border-line h-full p-0 not-last:border-r", !day && "bg-ground/60")}
                  >
                    {day && <Cell day={day} place={place} isNarrow={isNarrow(weekdayOf(date))} />}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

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
