import type { Entry, Repeat } from "@/lib/model/entry";
import { DAYS, formatSpan, type Clock, type Slot } from "@/lib/model/time";
import { dayOfMonth, formatDate } from "./date";

function describeRepeat(repeat: Repeat): string {
  switch (repeat.kind) {
    case "once":
      return formatDate(repeat.date, "long");
    case "daily":
      return "Every day";
    case "weekly":
      return DAYS.filter((day) => repeat.days.includes(day)).join(", ");
    case "monthly":
      return `Day ${dayOfMonth(repeat.date)} of every month`;
  }
}

export function describeWhen(entry: Entry, clock: Clock): string {
  return `${describeRepeat(entry.repeat)} · ${formatSpan(entry, clock)}`;
}

/** "Mon 9:00–9:50 am". */
export function describeSlot(slot: Slot, clock: Clock): string {
  return `${slot.day.slice(0, 3)} ${formatSpan(slot, clock)}`;
}

/** Each slot once, and never broken over two lines. */
export function listSlots(slots: readonly Slot[], clock: Clock): string {
  const whole = (slot: Slot) => describeSlot(slot, clock).replaceAll(" ", "\u00a0").replace("–", "–\u2060");
  return [...new Set(slots.map(whole))].join(" · ");
}
