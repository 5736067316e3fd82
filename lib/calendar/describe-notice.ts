import type { TermEvent, TermNotice } from "@/lib/model/dates";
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

/** As a line of the academic calendar. A holiday's badge says what it is. */
export function periodOfNotice(notice: TermNotice): TermEvent & { kind: "holiday" | "event" } {
  const { from, to, kind, note } = notice;
  return kind === "holiday"
    ? { from, to, kind, name: note || "Holiday" }
    : { from, to, kind: "event", name: titleOfNotice(notice) };
}

export function describeNotice(notice: TermNotice): string {
  const audience = notice.audience ? ` (for ${notice.audience.label})` : "";
  return `${formatDateRange(notice)} · ${titleOfNotice(notice)}${audience}`;
}
