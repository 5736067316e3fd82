import clsx from "clsx";
import type { ComponentProps } from "react";
import { dayOfMonth, weekdayOf } from "@/lib/schedule/calendar/date";
import type { CardDrag } from "./week-cards";

function Tab({ pressed, children, ...props }: ComponentProps<"button"> & { pressed: boolean }) {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      className="outline-accent relative h-10 min-w-0 flex-1 rounded-xl text-xs font-semibold data-over:outline-2"
      {...props}
    >
      {pressed && <span data-live className="bg-deep border-accent absolute inset-0 rounded-xl border" />}
      <span className="relative flex flex-col">{children}</span>
    </button>
  );
}

interface DayTabsProps {
  days: string[];
  today: string;
  /** A date, or "all". */
  shown: string;
  drag: CardDrag;
  onShow: (shown: string) => void;
}

export function DayTabs({ days, today, shown, drag, onShow }: DayTabsProps) {
  return (
    <div
      data-needs-script
      role="group"
      aria-label="Day"
      className="bg-ground sticky top-0 z-10 -mx-4 flex gap-0.5 px-3 py-1.5 sm:hidden print:hidden"
    >
      {days.map((date) => (
        <Tab
          key={date}
          pressed={date === shown}
          aria-current={date === today ? "date" : undefined}
          onClick={() => onShow(date)}
          {...drag.target(date)}
        >
          {weekdayOf(date).slice(0, 3)}{" "}
          <span
            data-live
            className={clsx(
              "text-sm leading-4 font-bold",
              date === today && "text-accent underline underline-offset-2",
            )}
          >
            {dayOfMonth(date)}
          </span>
        </Tab>
      ))}
      <Tab pressed={shown === "all"} onClick={() => onShow("all")}>
        All
      </Tab>
    </div>
  );
}
