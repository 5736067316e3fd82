import { formatDate } from "@/lib/calendar/date";
import { closureOn } from "@/lib/calendar/term-dates";
import { countOf } from "@/lib/common/words";
import type { Closure, TermDates } from "@/lib/model/dates";
import type { AgendaDay, Occurrence } from "./agenda";
import { KIND_NAMES, KINDS } from "./agenda-filter";

interface DaySummary {
  held: Occurrence[];
  closure: Closure | null;
  /** "Monday, 26 January 2026: Republic Day, 1 event". */
  label: string;
}

/** A day as the month and the year tell of it. */
export function summaryOf({ date, items }: AgendaDay, dates: TermDates | null): DaySummary {
  const held = items.filter(({ cancelled }) => !cancelled);
  const closure = closureOn(dates, date);
  const counts = KINDS.map((kind) => {
    const { length } = held.filter(({ type }) => type === kind);
    return length > 0 && countOf(length, KIND_NAMES[kind].toLowerCase());
  });
  const facts = [closure?.name, ...counts, held.some(({ clashes }) => clashes) && "a clash"].filter(Boolean);
  return { held, closure, label: `${formatDate(date, "long")}: ${facts.join(", ") || "nothing on"}` };
}
