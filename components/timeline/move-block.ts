import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent, type RefObject } from "react";
import type { Scope } from "@/components/entry/open-entry";
import type { Move, MoveEntry } from "@/components/entry/use-move";
import type { Span } from "@/lib/model/time";
import { addDays } from "@/lib/model/date";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { shiftSpan, SNAP_MINUTES } from "@/lib/schedule/timeline/hours";
import { announce } from "@/lib/student/tab/dispatch";
import { followPress, scrollAtEdges, type Point } from "./drag-gesture";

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

interface BlockDrag {
  preview: Move | null;
  onPress: (entry: DatedEntry, event: PointerEvent<HTMLElement>) => void;
}

const samePlace = (a: Span & { date: string }, b: Move) => a.date === b.date && a.start === b.start;

/** Drags a block to a time in any column of the grid, or onto any other element with a `data-date`. */
export function useBlockDrag(box: RefObject<HTMLElement | null>, onDrop: (move: Move) => void): BlockDrag {
  const [preview, setPreview] = useState<Move | null>(null);
  const abandon = useRef<() => void>(null);
  const dragged = useRef(false);

  useEffect(() => {
    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true, passive: false };
    // A drag must not also scroll, swipe or click. Browsers let only a listener that was there before the touch stop a scroll.
    const swallow = (event: Event) => {
      if (!dragged.current) return;
      if (event.cancelable) event.preventDefault();
      event.stopPropagation();
    };
    for (const type of ["touchmove", "touchend", "click"])
      box.current?.addEventListener(type, swallow, options);
    const forget = () => (dragged.current = false);
    addEventListener("pointerdown", forget, options);
    addEventListener("keydown", ({ key }) => key !== "Escape" && forget(), options);
    return () => {
      listeners.abort();
      abandon.current?.();
    };
  }, [box]);

  function onPress(entry: DatedEntry, event: PointerEvent<HTMLElement>): void {
    const [grid, column] = [box.current, event.currentTarget.closest("[data-hours]")];
    if (event.button !== 0 || !event.isPrimary || !grid || !column) return;
    const press = { x: event.clientX, y: event.clientY };
    const minutesAt = ({ y }: Point) => {
      // Hour by hour, as a phone's rows differ in height.
      const shares = [...column.querySelectorAll("[data-slot]")].map((slot) => {
        const { top, height } = slot.getBoundingClientRect();
        return Math.min(1, Math.max(0, (y - top) / height));
      });
      return shares.reduce((sum, share) => sum + share * 60, 0);
    };
    const grabbedAt = minutesAt(press);
    let move: Move = { entry, date: entry.date, start: entry.start, end: entry.end };

    abandon.current = followPress(event.nativeEvent, {
      onFrame(point) {
        if (!dragged.current) setPreview(move);
        dragged.current = true;
        const over = document.elementFromPoint(point.x, point.y)?.closest<HTMLElement>("[data-date]");
        const onTab = over && !grid.contains(over);
        const span = shiftSpan(entry, onTab ? 0 : minutesAt(point) - grabbedAt);
        const next = { entry, date: over?.dataset.date ?? move.date, ...span };
        if (!samePlace(move, next)) setPreview((move = next));
        if (!onTab && (point.x !== press.x || point.y !== press.y)) scrollAtEdges(grid, point);
      },
      onEnd(dropped) {
        setPreview(null);
        if (dropped && !samePlace(entry, move)) onDrop(move);
        else announce(`${entry.name} was not moved.`);
      },
    });
  }

  return { preview, onPress };
}
