import { countOf } from "@/lib/common/words";
import type { Closure, TermDates } from "@/lib/model/dates";
import { formatDate } from "@/lib/schedule/calendar/date";
import { remarksOn } from "@/lib/schedule/calendar/describe-notice";
import { closureOn } from "@/lib/schedule/calendar/term-dates";
import type { AgendaDay, Occurrence } from "./agenda";
import { KIND_NAMES, KINDS } from "./agenda-filter";

interface DaySummary {
  held: Occurrence[];
  closure: Closure | null;
  /** Its closure's name, its swap and its notices. */
  remark: string;
  /** "Monday, 26 January 2026: Republic Day, 1 event". */
  label: string;
}

/** A day as the month and the year tell of it. */
export function summaryOf({ date, items }: AgendaDay, dates: TermDates | null): DaySummary {
  const held = items.filter(({ cancelled }) => !cancelled);
  const closure = closureOn(dates, date);
  const remark = [closure?.name, ...remarksOn(dates, date)].filter(Boolean).join(" · ");
  const counts = KINDS.map((kind) => {
    const { length } = held.filter(({ type }) => type === kind);
    return length > 0 && countOf(length, KIND_NAMES[kind].toLowerCase());
  });
  const facts = [remark, ...counts, held.some(({ clashes }) => clashes) && "a clash"].filter(Boolean);
  return { held, closure, remark, label: `${formatDate(date, "long")}: ${facts.join(", ") || "nothing on"}` };
}
