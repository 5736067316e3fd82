import { useEffect } from "react";
import { useUser } from "@/context/user-context";
import { indiaNow } from "@/lib/calendar/india-time";
import { sameWeeks } from "@/lib/calendar/same-weeks";
import { paintedState, saveLastPaint } from "@/lib/storage/last-paint";

// Off the path of the tap that caused the render.
const SAVE_AFTER_MS = 400;

/** Keeps a copy of the student's own week as rendered, for the next visit to paint before React has loaded. */
export function useLastPaint(showsOnlyTheWeek: boolean): void {
  const { ready, base, pending, draft, entries, dates } = useUser();
  const worthKeeping = showsOnlyTheWeek && ready && base !== null && !pending && !draft;

  useEffect(() => {
    if (!worthKeeping) return;
    // Taken now: by the time of saving, storage may be ahead of what is rendered.
    const of = paintedState();
    function save(): void {
      const html = document.getElementById("page")?.innerHTML;
      if (html && location.pathname === "/")
        saveLastPaint(location.search, { of, html, ...sameWeeks(entries, dates, indiaNow(Date.now()).date) });
    }
    const timer = setTimeout(save, SAVE_AFTER_MS);
    window.addEventListener("pagehide", save);
    return () => {
      clearTimeout(timer);
      window.removeEventListener("pagehide", save);
    };
  });
}
