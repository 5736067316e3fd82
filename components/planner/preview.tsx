import dynamic from "next/dynamic";
import { useState } from "react";
import type { Color, PlacedEntry } from "@/lib/model/entry";
import { lengthOf, type Slot } from "@/lib/model/time";
import { campusHours } from "@/lib/schedule/week/free-time";

interface MiniWeekProps {
  /** Drawn in order; a slot without a colour is grey. */
  slots: readonly (Slot & { color?: Color })[];
  className: string;
}

/** The shape of a week, as a picture beside words that say the same. */
function MiniWeek({ slots, className }: MiniWeekProps) {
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

const PreviewDialog = dynamic(() => import("./preview-dialog"), { ssr: false });

// Rose is kept for a clash.
const BASKET_COLORS: Color[] = ["amber", "teal", "violet", "sky", "lime"];

export function basketColor(at: number): Color {
  return BASKET_COLORS[at % BASKET_COLORS.length] ?? "amber";
}

export interface PreviewProps {
  title: string;
  fixed: PlacedEntry[];
  /** Drawn in their colours, over the fixed week in grey. */
  added: PlacedEntry[];
}

/** A thumbnail of my week with some electives in it, which opens at full size. */
export function Preview({ className, ...week }: PreviewProps & { className: string }) {
  const [open, setOpen] = useState(false);
  const classes = week.fixed.filter(({ origin }) => origin).map(({ color, ...slot }) => slot);
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-label={`See my week with ${week.title}`}
        title="See it in my week"
        className="hover:outline-accent shrink-0 self-start rounded-lg outline-offset-2 hover:outline"
        onClick={() => setOpen(true)}
      >
        <MiniWeek slots={[...classes, ...week.added]} className={className} />
      </button>
      {open && <PreviewDialog {...week} onClose={() => setOpen(false)} />}
    </>
  );
}
