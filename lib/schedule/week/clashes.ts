import type { ClassDates } from "@/lib/model/entry";
import { overlaps, toMinutes, type Slot, type Span } from "@/lib/model/time";
import { takeTurns } from "@/lib/model/class-dates";

// The ten minutes between two classes are for walking, and are no gap.
export const MIN_GAP_MINUTES = 20;

/** The free minutes just before each span of a sorted day; 0 for the first, and where there is no gap. */
export function gapsBefore(spans: readonly Span[]): number[] {
  let busyUntil: number | null = null;
  return spans.map(({ start, end }) => {
    const gap = toMinutes(start) - (busyUntil ?? toMinutes(start));
    busyUntil = Math.max(busyUntil ?? 0, toMinutes(end));
    return gap >= MIN_GAP_MINUTES ? gap : 0;
  });
}

export interface Clashable extends Slot, ClassDates {
  undecided: string | null;
  /** Dated entries clash on their date alone, and not once cancelled. */
  date?: string;
  cancelled?: string | null;
}

/** Groups of one open section choice are alternatives: they never clash with each other. */
export function clash(a: Clashable, b: Clashable): boolean {
  const alternatives = a.undecided !== null && a.undecided === b.undecided;
  const bothHeld = !a.cancelled && !b.cancelled;
  const together = a.day === b.day && a.date === b.date && overlaps(a, b) && !takeTurns(a, b, a.day);
  return a !== b && together && bothHeld && !alternatives;
}

export function findClashes<Item extends Clashable>(items: readonly Item[]): Set<Item> {
  return new Set(items.filter((item) => items.some((other) => clash(item, other))));
}
