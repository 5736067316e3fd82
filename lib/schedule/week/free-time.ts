import { bySlot, DAYS, lengthOf, type Day, type Slot, type Span } from "@/lib/model/time";
import { MIN_GAP_MINUTES } from "./clashes";

export const TEACHING_DAYS = DAYS.filter((day) => day !== "Sunday");
const USUAL_HOURS: Span = { start: "09:00", end: "17:00" };

/** When a student might be on campus. */
export interface CampusHours extends Span {
  days: readonly Day[];
}

/** Nine to five, Monday to Saturday, widened to hold every class. */
export function campusHours(classes: readonly Slot[]): CampusHours {
  return {
    days: classes.some(({ day }) => day === "Sunday") ? DAYS : TEACHING_DAYS,
    start: classes.reduce((first, { start }) => (start < first ? start : first), USUAL_HOURS.start),
    end: classes.reduce((last, { end }) => (end > last ? end : last), USUAL_HOURS.end),
  };
}

/** The day's busy stretches, in order. The walk between two classes belongs to the stretch. */
function busyStretches(slots: readonly Slot[], day: Day): Span[] {
  const stretches: Span[] = [];
  for (const { start, end } of slots.filter((slot) => slot.day === day).sort(bySlot)) {
    const last = stretches.at(-1);
    if (!last || lengthOf({ start: last.end, end: start }) >= MIN_GAP_MINUTES) stretches.push({ start, end });
    else if (end > last.end) last.end = end;
  }
  return stretches;
}

/** The stretches within the hours that no slot touches, longest first. */
export function freeTime(busy: readonly Slot[], hours: CampusHours): Slot[] {
  return hours.days
    .flatMap((day) => {
      const within = busyStretches(busy, day).filter(
        ({ start, end }) => end > hours.start && start < hours.end,
      );
      const starts = [hours.start, ...within.map(({ end }) => end)];
      return starts.map((start, at) => ({ day, start, end: within[at]?.start ?? hours.end }));
    })
    .filter((slot) => lengthOf(slot) >= MIN_GAP_MINUTES)
    .sort((a, b) => lengthOf(b) - lengthOf(a) || bySlot(a, b));
}

export interface Status<Item> {
  /** The classes on at that moment; none means free. */
  on: Item[];
  /** When that changes; null where it stays free for the rest of the day. */
  until: string | null;
}

export function statusAt<Item extends Slot>(classes: readonly Item[], day: Day, time: string): Status<Item> {
  const ahead = classes.filter((item) => item.day === day && item.end > time);
  const on = ahead.filter(({ start }) => start <= time);
  const [next] = busyStretches(ahead, day);
  return { on, until: (on.length > 0 ? next?.end : next?.start) ?? null };
}
