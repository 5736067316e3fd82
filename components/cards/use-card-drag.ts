import { useRef, type HTMLAttributes } from "react";
import { useDates, useNow, useWeek } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import type { Entry } from "@/lib/model/entry";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { toast } from "@/lib/student/tab/dispatch";

export interface CardDrag {
  source: (entry: DatedEntry) => HTMLAttributes<HTMLElement>;
  target: (date: string) => HTMLAttributes<HTMLElement>;
}

/** Dragging a card to another day, or to its tab on a phone, moves it there at the same time. */
export function useCardDrag(termEntries: readonly Entry[]): CardDrag {
  const [week, { dates }, today] = [useWeek(), useDates(), useNow().date];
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
        const to = { entry, date, start: entry.start, end: entry.end };
        // Few students drag a card, so the first page does not carry the code that edits.
        import("@/components/entry/use-move").then(
          ({ mover }) => mover(week, termEntries, dates, today)(to),
          (error: unknown) => toast(`It was not moved: ${messageOf(error)}`),
        );
      },
    }),
  };
}
