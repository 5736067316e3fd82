import { useEffect, useRef, type KeyboardEvent, type RefObject } from "react";
import { addDays } from "@/lib/calendar/date";
import type { DatedEntry } from "@/lib/calendar/expand";
import { shiftSpan, SNAP_MINUTES } from "@/lib/timeline/snap";
import type { Move } from "./use-block-drag";

const STEPS: Record<string, { days: number; minutes: number }> = {
  ArrowLeft: { days: -1, minutes: 0 },
  ArrowRight: { days: 1, minutes: 0 },
  ArrowUp: { days: 0, minutes: -SNAP_MINUTES },
  ArrowDown: { days: 0, minutes: SNAP_MINUTES },
};

/** Shift and an arrow move the focused block, and the focus goes with it. */
export function useKeyMove(
  box: RefObject<HTMLElement | null>,
  onMove: (move: Move) => void,
): (entry: DatedEntry, event: KeyboardEvent) => void {
  const awaited = useRef<string | null>(null);

  useEffect(() => {
    const block = awaited.current && box.current?.querySelector<HTMLElement>(awaited.current);
    if (!block) return;
    awaited.current = null;
    block.focus();
  });

  return (entry, event) => {
    const step = event.shiftKey && STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const date = addDays(entry.date, step.days);
    awaited.current = `[data-date="${date}"] [data-entry="${CSS.escape(entry.key)}"]`;
    onMove({ entry, date, ...shiftSpan(entry, step.minutes) });
  };
}
