import type { Move } from "@/components/entry/use-move";
import { weekdayOf } from "@/lib/calendar/date";
import { describeSlot } from "@/lib/calendar/describe-when";
import type { Clock } from "@/lib/model/time";
import { drawnSpan, type Hours } from "@/lib/timeline/hours";
import { placeIn } from "./week-grid";

export function DropPreview({ move, hours, clock }: { move: Move; hours: Hours; clock: Clock }) {
  return (
    <div
      data-preview
      data-color={move.entry.color}
      className="bg-tint border-tone pointer-events-none absolute inset-x-0.5 z-10 min-h-11 overflow-hidden rounded-lg border-2 px-2 py-1 text-xs font-bold shadow-xl"
      style={placeIn(hours, drawnSpan(move))}
    >
      <p className="text-tone truncate">{describeSlot({ ...move, day: weekdayOf(move.date) }, clock)}</p>
      <p className="line-clamp-2">{move.entry.name}</p>
    </div>
  );
}
