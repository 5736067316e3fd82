import type { Color } from "@/lib/model/entry";
import { lengthOf, type Slot } from "@/lib/model/time";
import { campusHours } from "@/lib/week/free-time";

interface MiniWeekProps {
  /** Drawn in order; a slot without a colour is grey. */
  slots: readonly (Slot & { color?: Color })[];
  className: string;
}

/** The shape of a week, as a picture beside words that say the same. */
export function MiniWeek({ slots, className }: MiniWeekProps) {
  const hours = campusHours(slots);
  const heightOf = (start: string, end: string) => (lengthOf({ start, end }) / lengthOf(hours)) * 50;
  const width = 60 / hours.days.length;
  const column = (at: number) => ({ x: at * width + 0.6, width: width - 1.2, rx: 1.4 });
  return (
    <svg viewBox="0 0 60 50" className={className} aria-hidden>
      {hours.days.map((day, at) => (
        <rect key={day} {...column(at)} height={50} className="fill-raised" />
      ))}
      {slots.map(({ day, start, end, color }, at) => (
        <rect
          key={at}
          {...column(hours.days.indexOf(day))}
          y={heightOf(hours.start, start)}
          height={Math.max(heightOf(start, end) - 0.3, 0.5)}
          data-color={color}
          className={color ? "fill-tone" : "fill-edge/55"}
        />
      ))}
    </svg>
  );
}
