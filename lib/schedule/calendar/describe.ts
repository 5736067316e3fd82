import { dotted } from "@/lib/common/words";
import type { DateChange } from "@/lib/model/edits";
import { typeAfter, type Entry, type Repeat } from "@/lib/model/entry";
import { DAYS, formatSpan, type Clock, type Slot } from "@/lib/model/time";
import { dayOfMonth, formatDate } from "@/lib/model/date";
import { describeCancelled, type DatedEntry } from "./expand";

export function describeRepeat(repeat: Repeat): string {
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

/** What a change to its date has made of a class, in a word or three. Null for a class that is as usual. */
export function wordOnChange({ change, cancelled }: Pick<DatedEntry, "change" | "cancelled">): string | null {
  if (!change) return null;
  if (change.kind === "extra") return "Extra class";
  const { date, start, room } = change.changes;
  if (change.kind === "cancelled" || (date && cancelled)) return cancelled;
  if (date) return `Moved from ${formatDate(change.date, "weekday")}`;
  const what = [start && "time", room !== undefined && "room"].filter(Boolean).join(" and ");
  return what ? `New ${what}, this date only` : "Note for this date";
}

/** "Physics (lecture), Wed 14 Jan". */
export function nameOfChange({ was, date }: DateChange, name = was.subject): string {
  const type = typeAfter(name, was.type)?.toLowerCase();
  return `${name}${type ? ` (${type})` : ""}, ${formatDate(date, "weekday")}`;
}

/** "Cancelled", "Moved to Sat 17 Jan, 9:00–9:50 am · Room G9". */
export function describeChange({ kind, changes }: DateChange, clock: Clock): string {
  const { date, start, end, room, note } = changes;
  if (kind === "cancelled") return describeCancelled(date);
  const when = [date && formatDate(date, "weekday"), start && end && formatSpan({ start, end }, clock)]
    .filter(Boolean)
    .join(", ");
  return dotted(
    when && `${kind === "extra" ? "Extra class," : "Moved to"} ${when}`,
    room ? `Room ${room}` : room === null && "No room",
    note && `Note: ${note}`,
  );
}
