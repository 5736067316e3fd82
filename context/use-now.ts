import { createContext, useContext, useMemo, useSyncExternalStore } from "react";
import { indiaNow, type IndiaNow } from "@/lib/schedule/calendar/india-time";

const MINUTE_MS = 60_000;
// Well under a minute, so that the clock is never long behind; a tick within the same minute renders nothing.
const TICK_MS = 5_000;

/** When the server rendered the page, which the first render in the browser must agree with. */
export const RenderedAt = createContext(0);

function subscribe(listener: () => void): () => void {
  const timer = setInterval(listener, TICK_MS);
  document.addEventListener("visibilitychange", listener);
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", listener);
  };
}

/** India's date and time, to the minute. */
export function useNow(): IndiaNow {
  const renderedAt = useContext(RenderedAt);
  const minute = useSyncExternalStore(
    subscribe,
    () => Math.floor(Date.now() / MINUTE_MS),
    () => Math.floor(renderedAt / MINUTE_MS),
  );
  return useMemo(() => indiaNow(minute * MINUTE_MS), [minute]);
}
