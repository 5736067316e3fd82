import { formatDate } from "./date";
import type { DatedEntry } from "./expand";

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
