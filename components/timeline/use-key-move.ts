import { useEffect, useRef, type KeyboardEvent, type RefObject } from "react";
import type { Scope } from "@/components/entry/open-entry";
import type { MoveEntry } from "@/components/entry/use-move";
import { addDays } from "@/lib/schedule/calendar/date";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { shiftSpan, SNAP_MINUTES } from "@/lib/schedule/timeline/snap";

const STEPS: Record<string, { days: number; minutes: number }> = {
  ArrowLeft: { days: -1, minutes: 0 },
  ArrowRight: { days: 1, minutes: 0 },
  ArrowUp: { days: 0, minutes: -SNAP_MINUTES },
  ArrowDown: { days: 0, minutes: SNAP_MINUTES },
};

/** Shift and an arrow move the focused block, and the focus goes with it. A run of steps is asked about once. */
export function useKeyMove(
  box: RefObject<HTMLElement | null>,
  onMove: MoveEntry,
): (entry: DatedEntry, event: KeyboardEvent) => void {
  const awaited = useRef<string | null>(null);
  const answered = useRef<{ key: string; scope: Scope } | null>(null);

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
    const { key, id } = entry;
    const known = answered.current?.key === key ? answered.current.scope : undefined;
    function follow(scope: Scope): void {
      answered.current = { key, scope };
      const block =
        scope === "date" ? `[data-dated="${CSS.escape(id)}"]` : `[data-entry="${CSS.escape(key)}"]`;
      awaited.current = `[data-date="${date}"] ${block}`;
    }
    onMove({ entry, date, ...shiftSpan(entry, step.minutes) }, follow, known);
  };
}
