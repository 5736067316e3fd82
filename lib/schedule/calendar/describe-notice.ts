import type { TermDates, TermEvent, TermNotice } from "@/lib/model/dates";
import { formatDateRange } from "./date";
import { noticesOn, rulingOn } from "./term-dates";

/** A day's swap and notices, for its heading. A holiday is there already, as the reason that it has no classes. */
export function remarksOn(dates: TermDates | null, date: string): string[] {
  const ruling = rulingOn(dates, date);
  const shown = noticesOn(dates, date).filter(
    (each) => each.kind === "notice" || (each === ruling && each.follows),
  );
  return [...new Set(shown.map(titleOfNotice))];
}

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
