import type { DroppedSheet, SheetSummary } from "@/lib/model/summary";
import { everInForce } from "./in-force";

export interface SheetRevision {
  /** Null for the first, which holds from the term's start. */
  date: string | null;
  /** The sheet's. */
  id: string;
  version: string;
  dropped: boolean;
}

export function publishedHistory({ id, version, revisions }: SheetSummary): SheetRevision[] {
  return (revisions ?? [{ date: null, version }]).map(({ date, version }) => ({
    date,
    id,
    version,
    dropped: false,
  }));
}

/**
 * A dropped file holds from the day on which it was dropped. Before that come the files that it replaced, and
 * before those the published sheet. One that was restored takes back all that were dropped after it.
 */
export function droppedHistory(
  sheet: DroppedSheet,
  published: SheetSummary | undefined,
  dayOf: (instant: number) => string,
): SheetRevision[] {
  const files = [...sheet.earlier.filter(({ droppedAt }) => droppedAt < sheet.droppedAt), sheet]
    .sort((a, b) => a.droppedAt - b.droppedAt)
    .map(({ version, droppedAt }) => ({ date: dayOf(droppedAt), id: sheet.id, version, dropped: true }));
  const before = published
    ? publishedHistory(published).filter(({ date }) => (date ?? "") < files[0]!.date)
    : [];
  return everInForce([...before, ...files]).map((each, at) => (at === 0 ? { ...each, date: null } : each));
}

/**
 * The history, with the revision on screen holding today even if a slow clock puts its date in the future.
 * Null where there is no other, or the week on screen is none of them.
 */
export function aroundCurrent(
  history: readonly SheetRevision[],
  version: string,
  today: string,
): SheetRevision[] | null {
  const isCurrent = (each: SheetRevision) => each.version === version;
  const current =
    history.findLast((each) => isCurrent(each) && (each.date ?? "") <= today) ?? history.find(isCurrent);
  if (!current) return null;
  const date = current.date !== null && current.date > today ? today : current.date;
  const place = history.indexOf(current);
  const earlier = history.slice(0, place).filter((each) => (each.date ?? "") < (date ?? ""));
  const revisions = [...earlier, { ...current, date }, ...history.slice(place + 1)];
  return revisions.length > 1 ? revisions : null;
}
