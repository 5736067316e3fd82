import clsx from "clsx";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { Button, IconButton } from "@/components/ui/button";
import { dayOfMonth, formatDateRange, weekdayOf } from "@/lib/model/date";
import type { CardDrag } from "./use-card-drag";

interface DayTabsProps {
  days: string[];
  /** Null in a usual week, which has no dates and no other weeks. */
  today: string | null;
  shown: string;
  drag: CardDrag;
  onShow: (date: string) => void;
  onWeek: (step: 1 | -1) => void;
  /** Set while another week than the opening one is shown. */
  onBack?: () => void;
}

/** A phone picks one day here. A wider screen shows them all, and has only the way to other weeks. */
export function DayTabs({ days, today, shown, drag, onShow, onWeek, onBack }: DayTabsProps) {
  const arrow = "max-sm:w-[26px]";
  return (
    <div
      data-needs-script
      role="group"
      aria-label="Day"
      className={clsx(
        "-mx-3 flex flex-wrap items-center max-sm:mb-1.5 sm:relative sm:-mt-10 sm:mr-0 sm:ml-auto sm:w-fit print:hidden",
        !today && "max-sm:px-3 sm:hidden",
      )}
    >
      {today && (
        <IconButton icon={ChevronLeft} label="Week before" className={arrow} onClick={() => onWeek(-1)} />
      )}
      <span data-live className="w-32 text-center text-sm font-semibold max-sm:hidden">
        {formatDateRange({ from: days[0]!, to: days.at(-1)! }, "short")}
      </span>
      {days.map((date) => (
        <button
          key={date}
          type="button"
          aria-pressed={date === shown}
          aria-current={date === today ? "date" : undefined}
          className="outline-accent relative min-h-10 min-w-0 flex-1 rounded-xl text-[min(0.75rem,5vw)] font-semibold data-over:outline-2 sm:hidden"
          onClick={() => onShow(date)}
          {...drag.target(date)}
        >
          {date === shown && (
            <span data-live className="bg-deep border-accent absolute inset-0 rounded-xl border" />
          )}
          <span className="relative flex flex-col">
            {weekdayOf(date).slice(0, 3)}{" "}
            {today && (
              <span
                data-live
                className={clsx(
                  "text-sm leading-4 font-bold",
                  date === today && "text-accent underline underline-offset-2",
                )}
              >
                {dayOfMonth(date)}
              </span>
            )}
          </span>
        </button>
      ))}
      {today && (
        <IconButton icon={ChevronRight} label="Week after" className={arrow} onClick={() => onWeek(1)} />
      )}
      {onBack && (
        <Button data-live variant="quiet" className="min-h-9! max-sm:w-full sm:-order-1" onClick={onBack}>
          Back to now
        </Button>
      )}
    </div>
  );
}
