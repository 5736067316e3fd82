import clsx from "clsx";
import { TriangleAlert } from "lucide-react";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { formatTime } from "@/lib/model/time";
import { dayOfMonth, weekdayOf, weeksOfMonth } from "@/lib/schedule/calendar/date";
import { summaryOf, type AgendaDay, type Occurrence } from "@/lib/schedule/timeline/agenda";
import { KIND_ICONS } from "./block";
import type { Place } from "./use-place";

const MAX_LINES = 5;

const isUnusual = (item: Occurrence) => item.type === "X" || item.type === "C" || item.change !== undefined;

function Lines({ held }: { held: Occurrence[] }) {
  const { clock } = useSettings();
  // Classes come every week, so exams and events get the lines first.
  const chosen = [...held.filter(isUnusual), ...held.filter((item) => !isUnusual(item))].slice(0, MAX_LINES);
  return (
    <span className="space-y-0.5 text-xs max-md:hidden">
      {held
        .filter((item) => chosen.includes(item))
        .map(({ key, color, type, name, start }) => {
          const Icon = KIND_ICONS[type];
          return (
            <span
              key={key}
              data-color={color}
              className="bg-tint flex items-center gap-1 rounded-md px-1 py-0.5"
            >
              <Icon className="text-tone size-3 shrink-0" aria-hidden />
              <span className="flex-1 truncate font-medium">{name}</span>
              <span className="text-muted whitespace-nowrap max-lg:hidden">
                {formatTime(start, clock).replace(":00 ", " ")}
              </span>
            </span>
          );
        })}
      {held.length > MAX_LINES && (
        <span className="text-muted block px-1">+{held.length - MAX_LINES} more</span>
      )}
    </span>
  );
}

function Cell({ day, place }: { day: AgendaDay; place: Place }) {
  const { held, closure, remark, label } = summaryOf(day, useDates().dates);
  const isToday = day.date === useNow().date;
  return (
    <a
      aria-label={label}
      aria-current={isToday ? "date" : undefined}
      className={clsx(
        "hover:bg-raised flex size-full min-h-20 flex-col gap-1 p-0.5 -outline-offset-2 max-md:items-center md:min-h-28 md:p-1.5",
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
        <span className="text-highlight line-clamp-2 max-w-full text-[0.625rem] leading-tight font-semibold text-ellipsis max-md:text-center md:px-1 md:text-xs">
          {remark}
        </span>
      )}
      <span className="flex flex-wrap justify-center gap-0.5 md:hidden">
        {held.map(({ key, color, type }) => {
          const Icon = KIND_ICONS[type];
          return <Icon key={key} data-color={color} className="text-tone size-3" aria-hidden />;
        })}
      </span>
      <Lines held={held} />
    </a>
  );
}

export function MonthView({ place, days }: { place: Place; days: AgendaDay[] }) {
  const weeks = weeksOfMonth(place.date, useSettings().firstDay);
  return (
    <div className="bg-surface border-line overflow-hidden rounded-3xl border">
      {/* A table with a height lets a link fill its cell; the rows still grow. */}
      <table aria-label="Month" className="h-px w-full table-fixed">
        <thead>
          <tr>
            {weeks[0]?.map(weekdayOf).map((day) => (
              <th key={day} scope="col" abbr={day} className="text-muted py-2.5 text-xs font-semibold">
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
                    {day && <Cell day={day} place={place} />}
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
