import type { TermDates } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { bySlot } from "@/lib/model/time";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { eachDate, weekdayOf, type DateRange } from "@/lib/schedule/calendar/date";
import { examSpan } from "@/lib/schedule/calendar/exams";
import { expand, type DatedEntry } from "@/lib/schedule/calendar/expand";
import type { MyExam } from "@/lib/schedule/calendar/my-exams";
import { findClashes } from "@/lib/schedule/week/clashes";

type Shared = "key" | "name" | "day" | "date" | "start" | "end" | "color" | "cancelled" | "undecided";

interface Sitting extends Pick<DatedEntry, Shared | "room" | "teachers" | "note" | "remark"> {
  type: "X";
  exam: MyExam;
}

/** A class, an event or an exam, on its date. */
export type Occurrence = (DatedEntry | Sitting) & { clashes: boolean };

export interface AgendaDay {
  date: string;
  items: Occurrence[];
}

function sittingOf(exam: MyExam): Sitting {
  const { code, name, date, start } = exam;
  return {
    ...examSpan(exam),
    type: "X",
    exam,
    key: ["exam", code, name, start].join(),
    name: courseCase(name),
    date,
    day: weekdayOf(date),
    color: "sky",
    room: null,
    teachers: [],
    note: "",
    cancelled: null,
    undecided: null,
  };
}

/** Each day of the range with all that is on it. On the day of an exam, the classes not held make way. */
export function agendaOf(
  entries: readonly Entry[],
  dates: TermDates | null,
  exams: readonly MyExam[],
  { from, to }: DateRange,
): AgendaDay[] {
  return eachDate(from, to).map((date) => {
    const sittings = exams.filter((exam) => exam.date === date).map(sittingOf);
    const others = expand(entries, dates, date, date).filter((entry) => !entry.cancelled || !sittings.length);
    const items = [...sittings, ...others].sort(bySlot);
    const clashing = findClashes(items);
    return { date, items: items.map((item) => ({ ...item, clashes: clashing.has(item) })) };
  });
}
