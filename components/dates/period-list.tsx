import clsx from "clsx";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { TermEvent } from "@/lib/model/dates";
import { contains, dayOfMonth, formatDate, formatDateRange, weekdayOf } from "@/lib/model/date";
import { inDays } from "@/lib/schedule/calendar/exams";
import { KINDS } from "./dated-form";

export interface Period extends TermEvent {
  kind: keyof typeof KINDS;
  /** After the badge of its kind. */
  aside?: ReactNode;
}

function whenOf(period: Period, today: string): string {
  if (period.to < today) return "Over";
  return contains(period, today) ? "Today" : inDays(today, period.from);
}

/** With `today`, each says how far off it is. */
export function PeriodList({ periods, today }: { periods: readonly Period[]; today?: string }) {
  return (
    <ul className="space-y-2.5">
      {periods.map((period, index) => {
        const { name, kind, from, to } = period;
        const isOver = today !== undefined && to < today;
        return (
          <li key={index} data-color={KINDS[kind].color} className="flex items-center gap-3">
            <span
              aria-hidden
              className={clsx(
                "w-12 shrink-0 rounded-xl py-1.5 text-center",
                isOver ? "bg-raised text-muted" : "bg-tint text-tone",
              )}
            >
              <span className="block text-xs font-semibold">{weekdayOf(from).slice(0, 3)}</span>
              <span className="block text-lg leading-none font-extrabold">{dayOfMonth(from)}</span>
            </span>
            <span className="min-w-0 flex-1">
              <span
                className={clsx("block leading-snug font-semibold wrap-anywhere", isOver && "text-muted")}
              >
                {name}
              </span>{" "}
              <span className="text-muted text-sm">
                {from === to ? formatDate(from, "short") : formatDateRange(period, "short")}
                {today && ` · ${whenOf(period, today)}`}
              </span>
            </span>{" "}
            {kind !== "event" && <Badge color={KINDS[kind].color}>{KINDS[kind].name}</Badge>}
            {period.aside}
          </li>
        );
      })}
    </ul>
  );
}
