import { useRef, type HTMLAttributes } from "react";
import { useWeek } from "@/context/user-context";
import { weekdayOf } from "@/lib/calendar/date";
import type { DatedEntry } from "@/lib/calendar/expand";
import { entryActions } from "@/lib/tab/entry-actions";

export interface CardDrag {
  source: (entry: DatedEntry) => HTMLAttributes<HTMLElement>;
  target: (date: string) => HTMLAttributes<HTMLElement>;
}

/** Dragging a card to another day, or to its tab on a phone, moves it there at the same time. */
export function useCardDrag(): CardDrag {
  const { move } = entryActions(useWeek());
  const dragged = useRef<DatedEntry | null>(null);
  return {
    source: (entry) => ({
      draggable: true,
      onDragStart(event) {
        dragged.current = entry;
        event.dataTransfer.setData("text/plain", entry.name);
      },
      onDragEnd: () => (dragged.current = null),
    }),
    target: (date) => ({
      onDragOver(event) {
        if (!dragged.current || dragged.current.date === date) return;
        event.preventDefault();
        event.currentTarget.toggleAttribute("data-over", true);
      },
      onDragLeave: (event) => event.currentTarget.removeAttribute("data-over"),
      onDrop(event) {
        const entry = dragged.current;
        if (!entry) return;
        event.preventDefault();
        event.currentTarget.removeAttribute("data-over");
        dragged.current = null;
        move(entry, { day: weekdayOf(date), date, start: entry.start });
      },
    }),
  };
}
