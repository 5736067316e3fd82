import { useMemo } from "react";
import { createSignal } from "@/lib/common/signal";
import type { Entry } from "@/lib/model/entry";
import { linkKey } from "@/lib/model/link";
import type { WeekRevision } from "@/lib/model/week";
import type { DateRange } from "@/lib/schedule/calendar/date";
import { indiaNow } from "@/lib/schedule/calendar/india-time";
import { knownDates } from "@/lib/schedule/calendar/term-dates";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { heldInTerm, inForceOn } from "@/lib/schedule/revisions/in-force";
import { aroundCurrent, droppedHistory, publishedHistory } from "@/lib/schedule/revisions/sheet-history";
import { droppedStore } from "@/lib/student/storage/stores";
import { useLoaded } from "./use-loaded";
import { useNow } from "./use-now";
import { useReadable } from "./use-readable";
import { useDates, useLink, useWeek } from "./user-context";

export interface TermEntries {
  /** For `expand`. While other revisions are on their way, or out of reach, they are the current week's. */
  entries: Entry[];
  /** My week in each revision, the oldest first. Null where there is only one, or the others have not loaded. */
  revisions: WeekRevision[] | null;
  /** Whether the date's classes are those of another revision than today's. */
  isOfOtherRevision: (date: string) => boolean;
  loading: boolean;
  error: string | null;
  retry: () => void;
}

/** What one view has loaded, every other has at once. */
const latest = createSignal<{ key: string; revisions: WeekRevision[] } | null>(null);

function useHistory() {
  const { ready, search, publishedTerms } = useLink();
  const { base, pending } = useWeek();
  const dropped = useReadable(droppedStore);
  const today = useNow().date;
  const { ref } = search;
  return useMemo(() => {
    if (!ready || pending || !ref || !base || base.origin === "carried") return null;
    const { stored, campus, year, sheet: tab } = ref.sheet;
    const file = dropped.find(({ version }) => version === stored.version);
    const hidden = publishedTerms
      .find(({ id }) => id === ref.term.id)
      ?.sheets.filter((sheet) => sheet.campus === campus && sheet.year === year)
      .find((sheet, _, all) => all.length === 1 || sheet.sheet === tab);
    const all = file
      ? droppedHistory(file, hidden, (instant) => indiaNow(instant).date)
      : publishedHistory({ ...ref.sheet, ...stored });
    const history = aroundCurrent(all, base.version.split("+")[0]!, today);
    return (
      history && { ...history, ref, base, key: JSON.stringify([linkKey(base.link), base.version, history]) }
    );
  }, [ready, pending, ref, base, dropped, publishedTerms, today]);
}

/** The entries as each date has them. Other revisions load only once the range, or the whole term, needs them. */
export function useTermEntries(range?: DateRange): TermEntries {
  const { entries: current, edits } = useWeek();
  const history = useHistory();
  const lastDay = knownDates(useDates().dates)?.lastDay;
  const today = useNow().date;
  const isOther = (date: string) =>
    history !== null &&
    inForceOn(heldInTerm(history.revisions, lastDay, today), date).version !==
      history.revisions[history.at]?.version;
  const known = useReadable(latest);
  const revisions = known && known.key === history?.key ? known.revisions : null;
  const isNeeded = history !== null && !revisions && (!range || isOther(range.from) || isOther(range.to));
  const { error, retry } = useLoaded(isNeeded ? history.key : null, async () => {
    const { loadRevisions } = await import("@/lib/student/sheets/load-revisions");
    const { key, ref, base } = history!;
    latest.set({ key, revisions: await loadRevisions(ref, base, history!) });
  });
  const entries = useMemo(
    () => (revisions ? entriesOfTerm(heldInTerm(revisions, lastDay, today), edits) : current),
    [revisions, lastDay, today, edits, current],
  );
  const isOfOtherRevision = (date: string) => revisions !== null && isOther(date);
  return { entries, revisions, isOfOtherRevision, loading: isNeeded && !error, error, retry };
}
