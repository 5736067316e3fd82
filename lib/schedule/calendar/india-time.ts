import type { Day } from "@/lib/model/time";
import { weekdayOf } from "./date";

export const INDIA_ZONE = "Asia/Kolkata";

/** India keeps +05:30 all year, so no zone data is needed. */
const OFFSET_MS = 330 * 60_000;

export interface IndiaNow {
  date: string;
  day: Day;
  time: string;
}

/** What a clock and a calendar in India show at that instant. */
export function indiaNow(instant: Date | number): IndiaNow {
  const wall = new Date(Number(instant) + OFFSET_MS).toISOString();
  const date = wall.slice(0, 10);
  return { date, day: weekdayOf(date), time: wall.slice(11, 16) };
}

export function instantOf(date: string, time: string): Date {
  return new Date(Date.parse(`${date}T${time}Z`) - OFFSET_MS);
}
