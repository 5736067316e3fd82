import { dotted } from "@/lib/common/words";
import type { Entry, Repeat } from "@/lib/model/entry";
import { formatDate } from "@/lib/model/date";

/** Marks each group of a section choice that the student has not answered, in every export. */
export const UNDECIDED = "Group not chosen";

/** iCalendar and PDF allow no control character but tab and newline. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\t\n]/gu, " ");
}

/** The sheet's remark, then the student's own note. */
export const remarkAndNote = ({ remark, note }: Entry): string => dotted(remark, note);

export const CLASH = "Clash";

export function describeRepeat(repeat: Repeat): string {
  switch (repeat.kind) {
    case "once":
      return formatDate(repeat.date);
    case "daily":
      return "Every day";
    case "weekly":
      return `Every ${repeat.days.join(", ")}`;
    case "monthly":
      return `Monthly from ${formatDate(repeat.date)}`;
  }
}
