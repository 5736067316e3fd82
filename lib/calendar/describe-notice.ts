import type { TermNotice } from "@/lib/model/dates";
import { formatDateRange } from "./date";

/** "Holiday: Polling day", "Monday's timetable", or the note alone. */
export function titleOfNotice({
  kind,
  follows,
  note,
}: Pick<TermNotice, "kind" | "follows" | "note">): string {
  const what = { holiday: "Holiday", follows: `${follows}'s timetable`, notice: "" }[kind];
  return [what, note].filter(Boolean).join(": ");
}

export function describeNotice(notice: TermNotice): string {
  const audience = notice.audience ? ` (for ${notice.audience.label})` : "";
  return `${formatDateRange(notice)} · ${titleOfNotice(notice)}${audience}`;
}
