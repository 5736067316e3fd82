import { dequal } from "dequal/lite";
import { useEffect, useMemo } from "react";
import type { TermCalendar } from "@/lib/model/dates";
import type { TermSummary } from "@/lib/model/summary";
import { lastCalendarStore } from "@/lib/student/storage/stores";
import { fetchTermDates } from "@/lib/terms/fetch-terms";
import { useLoaded, type Loaded } from "./use-loaded";

// Off the path of the first paint.
const KEEP_AFTER_MS = 300;

/** With an `error`, the value is the last one that did load, if this browser has it. */
export interface PublishedCalendar extends Loaded<TermCalendar> {
  awaited: boolean;
}

export function usePublishedCalendar(listed: TermSummary | undefined): PublishedCalendar {
  const term = listed?.id;
  const loaded = useLoaded(listed ? `${term}/${listed.datesVersion}` : null, () =>
    fetchTermDates(term ?? "", listed?.datesVersion),
  );
  const calendar = loaded.value;
  useEffect(() => {
    if (!term || !calendar) return;
    const keep = () =>
      lastCalendarStore.update((last) => (dequal(last, { term, calendar }) ? last : { term, calendar }));
    const timer = setTimeout(keep, KEEP_AFTER_MS);
    window.addEventListener("pagehide", keep);
    return () => {
      clearTimeout(timer);
      window.removeEventListener("pagehide", keep);
    };
  }, [term, calendar]);

  return useMemo(() => {
    const last = loaded.error ? lastCalendarStore.get() : null;
    const value = last && last.term === term ? last.calendar : loaded.value;
    return { ...loaded, value, awaited: term !== undefined && !loaded.value && !loaded.error };
  }, [loaded, term]);
}
