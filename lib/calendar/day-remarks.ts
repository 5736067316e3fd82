import type { TermDates } from "@/lib/model/dates";
import { titleOfNotice } from "./describe-notice";
import { noticesOn } from "./term-dates";

/** A day's swap and notices, for its heading. A holiday is there already, as the reason that it has no classes. */
export function remarksOn(dates: TermDates | null, date: string): string[] {
  const notices = noticesOn(dates, date);
  const swap = notices.findLast(({ follows }) => follows);
  return [...new Set(notices.filter((each) => each === swap || each.kind === "notice").map(titleOfNotice))];
}
