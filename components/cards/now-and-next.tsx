import clsx from "clsx";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import { useDates, useWeek } from "@/context/user-context";
import { daysBetween, formatDate } from "@/lib/calendar/date";
import type { DatedEntry } from "@/lib/calendar/expand";
import { nowAndNext } from "@/lib/calendar/now-and-next";
import { whyNoClasses } from "@/lib/calendar/term-dates";
import { formatDuration, formatTime, lengthOf } from "@/lib/model/time";

interface LineProps {
  label: string;
  entries: DatedEntry[];
  when: string | undefined;
  otherwise: string;
}

function Line({ label, entries, when, otherwise }: LineProps) {
  const [first] = entries;
  const more = entries.length > 1 && `+${entries.length - 1} more`;
  return (
    <p data-live className="flex h-11 min-w-0 items-center gap-3">
      <span
        className={clsx(
          "w-10 shrink-0 text-xs font-extrabold tracking-wide uppercase",
          first ? "text-highlight" : "text-muted",
        )}
      >
        {label}
      </span>{" "}
      <span className="min-w-0">
        <span className={clsx("block truncate", first ? "leading-tight font-bold" : "text-muted")}>
          {first?.name ?? otherwise}
        </span>{" "}
        {first && (
          <span className="text-muted block truncate text-sm">
            {[when, first.room, more].filter(Boolean).join(" · ")}
          </span>
        )}
      </span>
    </p>
  );
}

/** Its height never changes, so that the minutes passing move nothing below it. */
export function NowAndNext() {
  const { entries } = useWeek();
  const { dates } = useDates();
  const { clock } = useSettings();
  const now = useNow();
  const { current, next } = nowAndNext(entries, dates, now);
  const until = (time: string) => formatDuration(lengthOf({ start: now.time, end: time }));

  function startOf({ date, day, start }: DatedEntry): string {
    const days = daysBetween(now.date, date);
    if (days === 0) return `starts in ${until(start)}`;
    return `${days === 1 ? "tomorrow" : days < 7 ? day : formatDate(date, "weekday")} at ${formatTime(start, clock)}`;
  }

  return (
    <section
      aria-label="Now and next"
      className="painted-apart from-deep/70 to-surface border-line grid grid-cols-1 gap-x-6 gap-y-1 rounded-3xl border bg-linear-to-br px-4 py-2.5 sm:grid-cols-2 print:hidden"
    >
      <Line
        label="Now"
        entries={current}
        when={current[0] && `ends in ${until(current[0].end)}`}
        otherwise={whyNoClasses(dates, now.date) ?? "You are free"}
      />
      <Line
        label="Next"
        entries={next}
        when={next[0] && startOf(next[0])}
        otherwise="Nothing more is coming"
      />
    </section>
  );
}
