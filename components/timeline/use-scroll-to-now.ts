import { useEffect, type RefObject } from "react";
import { useNow } from "@/context/use-now";
import { useDates, useLink } from "@/context/user-context";
import { whyNoClasses } from "@/lib/calendar/term-dates";

/** On arriving in a view, brings the date's column into the grid's box, and the now line onto the screen. */
export function useScrollToNow(box: RefObject<HTMLElement | null>, view: string, date: string): void {
  const { ready } = useLink();
  const { dates } = useDates();
  // On a day without classes, the reason is at the top of the page and matters more.
  const wanted = !whyNoClasses(dates, useNow().date) && ready;

  useEffect(() => {
    const column = box.current?.querySelector<HTMLElement>(`[data-date="${date}"]`);
    if (!column || !box.current) return;
    box.current.scrollTo({ left: column.offsetLeft - (box.current.clientWidth - column.offsetWidth) / 2 });
  }, [box, ready, view, date]);

  useEffect(() => {
    const line = box.current?.querySelector<HTMLElement>("[data-now]");
    const share = parseFloat(line?.style.top ?? "");
    // Outside the grid's hours the line rests on an edge, and there is nothing to scroll to.
    if (wanted && share > 0 && share < 100) line?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [box, wanted, view]);
}
