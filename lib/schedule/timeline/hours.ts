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

/** The whole hours that a grid draws: 9 to 17 ends at 17:00. */
export interface Hours {
  from: number;
  to: number;
}

const USUAL_HOURS: Hours = { from: 9, to: 17 };
const DAY_MINUTES = 24 * 60;
// The least that holds a line of text, and can be tapped.
const MIN_DRAWN_MINUTES = 20;

/** A span as it is drawn: a very short one takes more room than time. */
export function drawnSpan({ start, end }: Span): Span {
  const from = Math.min(toMinutes(start), DAY_MINUTES - MIN_DRAWN_MINUTES);
  return { start: toTime(from), end: toTime(Math.max(toMinutes(end), from + MIN_DRAWN_MINUTES)) };
}

/** The fewest hours that hold every span. */
export function hoursOf(spans: readonly Span[]): Hours {
  if (spans.length === 0) return USUAL_HOURS;
  const drawn = spans.map(drawnSpan);
  return {
    from: Math.floor(Math.min(...drawn.map(({ start }) => toMinutes(start))) / 60),
    to: Math.ceil(Math.max(...drawn.map(({ end }) => toMinutes(end))) / 60),
  };
}

export function eachHour({ from, to }: Hours): string[] {
  return Array.from({ length: to - from }, (_, at) => toTime((from + at) * 60));
}

/** How far down the hours a time is, from 0 to 1. A time outside them is at the nearer end. */
export function shareOf({ from, to }: Hours, time: string): number {
  return Math.min(1, Math.max(0, (toMinutes(time) / 60 - from) / (to - from)));
}
