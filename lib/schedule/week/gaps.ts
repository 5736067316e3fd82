import { toMinutes, type Span } from "@/lib/model/time";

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
