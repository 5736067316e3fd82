import * as z from "zod/mini";

export const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"] as const;
export const daySchema = z.enum(DAYS);
export type Day = (typeof DAYS)[number];

/** "09:00", in India's time. Zero-padded, so that times compare as strings. */
export const timeSchema = z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/));

// Date would take 30 February for 2 March. `z.iso` knows that too, but brings every other ISO format to the first page.
const isRealDay = (date: string) => new Date(date).getUTCDate() === Number(date.slice(8));

/** "2026-01-26", a day in India. */
export const dateSchema = z.string().check(z.regex(/^\d{4}-\d\d-\d\d$/), z.refine(isRealDay));

/** 23:59. Nothing runs past midnight. */
export const LAST_MINUTE = 24 * 60 - 1;

export interface Span {
  start: string;
  end: string;
}

export interface Slot extends Span {
  day: Day;
}

export function toMinutes(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

export function toTime(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

export function lengthOf(span: Span): number {
  return toMinutes(span.end) - toMinutes(span.start);
}

/** Spans that only touch do not overlap. */
export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function bySlot(a: Slot, b: Slot): number {
  return (
    DAYS.indexOf(a.day) - DAYS.indexOf(b.day) ||
    toMinutes(a.start) - toMinutes(b.start) ||
    toMinutes(a.end) - toMinutes(b.end)
  );
}

export type Clock = 12 | 24;

export function formatTime(time: string, clock: Clock): string {
  if (clock === 24) return time;
  const hour = Number(time.slice(0, 2));
  return `${hour % 12 || 12}:${time.slice(3)} ${hour < 12 ? "am" : "pm"}`;
}

/** "9:00–9:50 am": the first am or pm is left out where both agree. */
export function formatSpan({ start, end }: Span, clock: Clock): string {
  const [from, to] = [formatTime(start, clock), formatTime(end, clock)];
  return `${clock === 12 && from.slice(-2) === to.slice(-2) ? from.slice(0, -3) : from}–${to}`;
}

export function formatDuration(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  if (hours === 0) return `${rest} min`;
  return rest === 0 ? `${hours} h` : `${hours} h ${rest} min`;
}
