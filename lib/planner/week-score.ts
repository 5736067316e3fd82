import { groupBy } from "@/lib/common/lists";
import { bySlot, toMinutes, type Slot } from "@/lib/model/time";
import { TEACHING_DAYS } from "@/lib/schedule/week/free-time";
import { gapsBefore } from "@/lib/schedule/week/gaps";

export interface WeekScore {
  /** Of Monday to Saturday. */
  freeDays: number;
  gapMinutes: number;
  /** When the first class starts, in minutes, averaged over the days that have one. */
  start: number;
}

export const ORDERS = ["days", "gaps", "start"] as const;
export type Order = (typeof ORDERS)[number];

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

export function scoreWeek(classes: readonly Slot[]): WeekScore {
  const byDay = groupBy(classes, ({ day }) => day);
  const days = [...byDay.values()].map((slots) => slots.sort(bySlot));
  const starts = days.flatMap(([first]) => (first ? toMinutes(first.start) : []));
  return {
    freeDays: TEACHING_DAYS.filter((day) => !byDay.has(day)).length,
    gapMinutes: sum(days.flatMap(gapsBefore)),
    start: Math.round(sum(starts) / (starts.length || 1)),
  };
}

/** Below zero where `a` is the better week. The other measures settle a tie. */
export function compareScores(order: Order, a: WeekScore, b: WeekScore): number {
  const by = { days: b.freeDays - a.freeDays, gaps: a.gapMinutes - b.gapMinutes, start: b.start - a.start };
  return by[order] || by.days || by.gaps || by.start;
}
