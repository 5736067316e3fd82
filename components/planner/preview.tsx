import dynamic from "next/dynamic";
import { useState } from "react";
import { MiniWeek } from "@/components/schedule/mini-week";
import type { Color, PlacedEntry } from "@/lib/model/entry";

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
