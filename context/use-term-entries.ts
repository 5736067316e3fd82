import { useMemo } from "react";
import { createSignal } from "@/lib/common/signal";
import type { Entry } from "@/lib/model/entry";
import { linkKey } from "@/lib/model/link";
import type { WeekClass, WeekRevision } from "@/lib/model/week";
import { indiaNow, type DateRange } from "@/lib/model/date";
import { termRange } from "@/lib/schedule/calendar/term-dates";
import { entriesOfTerm, revisionsNeeded } from "@/lib/schedule/edits/term-entries";
import { heldInTerm, inForceOn } from "@/lib/schedule/revisions/in-force";
import {
  aroundCurrent,
  droppedHistory,
  publishedHistory,
  type SheetRevision,
} from "@/lib/schedule/revisions/sheet-history";
import { droppedStore } from "@/lib/student/storage/stores";
import { useLoaded } from "./use-loaded";
import { useDates, useLink, useNow, useReadable, useWeek } from "./user-context";

export interface TermEntries {
  /** For `expand`, within the range. While other revisions are on their way, or out of reach, today's stands in. */
  entries: Entry[];
  /** My week in each revision that has loaded, the oldest first. */
  revisions: WeekRevision[];
  /** Whether the date's classes are those of another revision than today's. */
  isOfOtherRevision: (date: string) => boolean;
  loading: boolean;
  error: string | null;
  retry: () => void;
}

/** My classes in each revision by its version, for the week that `key` names. Null where one lacks my batch. */
const loadedWeeks = createSignal({ key: "", byVersion: {} as Record<string, WeekClass[] | null> });

/** The revisions of the week's sheet. Null where there is only one. */
function useHistory() {
  const { ready, search, publishedTerms } = useLink();
  const { base, pending } = useWeek();
  const { dates, term } = useDates();
  const lastDay = termRange(term, dates)?.to;
  const dropped = useReadable(droppedStore);
  const today = useNow().date;
  const { ref } = search;
  return useMemo(() => {
    if (!ready || pending || !ref || !base || base.origin === "carried") return null;
    const { stored, campus, year, sheet: tab } = ref.sheet;
    const file = dropped.find(({ version }) => version === stored.version);
    const published = publishedTerms
      .find(({ id }) => id === ref.term.id)
      ?.sheets.filter((sheet) => sheet.campus === campus && sheet.year === year)
      .find((sheet, _, all) => all.length === 1 || sheet.sheet === tab);
    const listed = file
      ? droppedHistory(file, published, (instant) => indiaNow(instant).date)
      : publishedHistory({ ...ref.sheet, ...stored });
    const current = base.version.split("+")[0]!;
    const all = aroundCurrent(listed, current, today);
    const key = linkKey(base.link) + base.version;
    return all && { all, held: heldInTerm(all, lastDay, today), current, ref, base, key };
  }, [ready, pending, ref, base, dropped, publishedTerms, lastDay, today]);
}

/**
 * My classes from one date to another, or in the whole term. Every view, export and count asks here, and only the
 * revisions that hold in the range are loaded.
 */
export function useTermEntries(range?: DateRange): TermEntries {
  const { base, edits } = useWeek();
  const history = useHistory();
  const loaded = useReadable(loadedWeeks);
  const classes = base?.week.classes;
  const known = useMemo(
    () => ({ ...(loaded.key === history?.key && loaded.byVersion), [history?.current ?? ""]: classes }),
    [loaded, history, classes],
  );
  const { all = [], held = [] } = history ?? {};
  const inRange = history && range ? revisionsNeeded(held, range, edits) : all;
  // Where a revision lacks my batch, the one before it goes on.
  const needed = inRange.some(({ version }) => known[version] === null) ? all : inRange;
  const missing = needed.filter(({ version }) => known[version] === undefined);
  const isMissing = missing.length > 0;

  const { error, retry } = useLoaded(isMissing ? JSON.stringify([history?.key, missing]) : null, async () => {
    const { loadRevisions } = await import("@/lib/student/sheets/load-revisions");
    const { key, ref, base } = history!;
    const added = await loadRevisions(ref, base, missing);
    const before = loadedWeeks.get();
    loadedWeeks.set({ key, byVersion: { ...(before.key === key && before.byVersion), ...added } });
  });

  return useMemo(() => {
    const weeksOf = (revisions: readonly SheetRevision[]) =>
      revisions.flatMap(({ date, version }) => (known[version] ? { date, classes: known[version] } : []));
    const shown = isMissing ? null : history;
    const inForce = shown ? weeksOf(shown.held) : [];
    return {
      entries: entriesOfTerm(inForce[0] ? inForce : [{ date: null, classes: classes ?? [] }], edits),
      revisions: shown ? weeksOf(shown.all) : [],
      isOfOtherRevision: (date) => shown !== null && inForceOn(shown.held, date).version !== shown.current,
      loading: isMissing && !error,
      error,
      retry,
    };
  }, [history, known, isMissing, classes, edits, error, retry]);
}
