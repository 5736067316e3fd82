import type { Span } from "@/lib/model/time";
import { shareOf } from "@/lib/timeline/hours";

// The same for every bar, so that bars can be compared at a glance.
const HOURS = { from: 8, to: 18 };

const leftOf = (time: string) => shareOf(HOURS, time) * 100;

/** A picture of one day: its classes in grey, and a dot at the chosen time. */
export function DayBar({ classes, time }: { classes: Span[]; time: string }) {
  return (
    <span aria-hidden className="mt-auto block pt-2.5">
      <span className="bg-raised relative block h-1.5 rounded-full">
        {classes.map(({ start, end }, at) => (
          <span
            key={at}
            className="bg-edge absolute inset-y-0 rounded-xs"
            style={{ left: `${leftOf(start)}%`, right: `${100 - leftOf(end)}%` }}
          />
        ))}
        <span
          className="bg-tone ring-surface absolute -top-0.5 size-2.5 -translate-x-1/2 rounded-full ring-2"
          style={{ left: `${leftOf(time)}%` }}
        />
      </span>
    </span>
  );
}
