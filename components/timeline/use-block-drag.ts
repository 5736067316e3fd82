import { useEffect, useRef, useState, type PointerEvent, type RefObject } from "react";
import type { Move } from "@/components/entry/use-move";
import type { Span } from "@/lib/model/time";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import type { Hours } from "@/lib/schedule/timeline/hours";
import { shiftSpan } from "@/lib/schedule/timeline/snap";
import { announce } from "@/lib/student/tab/toast";
import { followPress, scrollAtEdges, type Point } from "./drag-gesture";

interface BlockDrag {
  preview: Move | null;
  onPress: (entry: DatedEntry, event: PointerEvent<HTMLElement>) => void;
}

const samePlace = (a: Span & { date: string }, b: Move) => a.date === b.date && a.start === b.start;

/** Drags a block to a time in any column of the grid, or onto any other element with a `data-date`. */
export function useBlockDrag(
  box: RefObject<HTMLElement | null>,
  hours: Hours,
  onDrop: (move: Move) => void,
): BlockDrag {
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
      const { top, height } = column.getBoundingClientRect();
      return Math.min(1, Math.max(0, (y - top) / height)) * (hours.to - hours.from) * 60;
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
