import { LAST_MINUTE, lengthOf, toMinutes, toTime, type Span } from "@/lib/model/time";

export const SNAP_MINUTES = 15;

/** The span moved by about so many minutes: to a quarter of an hour, within the day. A small slip keeps its time. */
export function shiftSpan(span: Span, minutes: number): Span {
  if (Math.abs(minutes) < SNAP_MINUTES / 2) return { start: span.start, end: span.end };
  const wanted = Math.round((toMinutes(span.start) + minutes) / SNAP_MINUTES);
  const latest = Math.floor((LAST_MINUTE - lengthOf(span)) / SNAP_MINUTES);
  const start = Math.max(0, Math.min(wanted, latest)) * SNAP_MINUTES;
  return { start: toTime(start), end: toTime(start + lengthOf(span)) };
}
