import type { Edits } from "@/lib/model/edits";
import type { Repeat } from "@/lib/model/entry";
import { LAST_MINUTE, lengthOf, toMinutes, toTime, type Day, type Slot } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { keyOfClass } from "@/lib/schedule/week/entries";
import { changeClass, saveEvent } from "./make-edits";

export interface Destination {
  day: Day;
  date: string;
  start: string;
}

function movedRepeat(repeat: Repeat, from: Day, to: Destination): Repeat {
  if (repeat.kind === "daily") return repeat;
  if (repeat.kind !== "weekly") return { ...repeat, date: to.date };
  return { ...repeat, days: [...new Set(repeat.days.map((day) => (day === from ? to.day : day)))] };
}

/** Moves a class or an event, keeping its length. An event's other days stay, and take the new time. */
export function moveEntry(
  edits: Edits,
  week: readonly WeekClass[],
  entry: Slot & { key: string },
  to: Destination,
): Edits {
  const start = Math.min(toMinutes(to.start), LAST_MINUTE - lengthOf(entry));
  const span = { start: toTime(start), end: toTime(start + lengthOf(entry)) };
  const item = week.find((other) => keyOfClass(other) === entry.key);
  if (item) return changeClass(edits, week, item, { fields: { day: to.day, ...span } });
  const event = edits.events.find(({ id }) => id === entry.key);
  return event
    ? saveEvent(edits, { ...event, ...span, repeat: movedRepeat(event.repeat, entry.day, to) })
    : edits;
}
