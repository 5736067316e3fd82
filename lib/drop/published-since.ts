import { indiaNow } from "@/lib/calendar/india-time";
import type { DroppedSheet } from "@/lib/model/dropped";
import type { SheetSummary } from "@/lib/model/summary";

/** Whether the published sheet came after the student's own file of it. */
export function publishedSince(
  { publishedThen, droppedAt }: DroppedSheet,
  { version, asOf }: SheetSummary,
): boolean {
  if (publishedThen) return !publishedThen.includes(version);
  // A file from version 1 knows only when it was added.
  return asOf !== undefined && asOf >= indiaNow(droppedAt).date;
}
