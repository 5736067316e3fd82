import type { TermDates } from "@/lib/model/dates";
import type { CustomEvent, Repeat } from "@/lib/model/entry";
import type { WeekClass } from "@/lib/model/week";
import { entryOfClass, entryOfEvent } from "@/lib/schedule/week/entries";

export const TERM: TermDates = {
  firstDay: "2026-01-02",
  firstYearsFirstDay: null,
  lastDay: "2026-05-08",
  closures: [
    { name: "Republic Day", kind: "holiday", from: "2026-01-26", to: "2026-01-26" },
    { name: "Spring break", kind: "break", from: "2026-03-01", to: "2026-03-08" },
  ],
  events: [],
};

/** A lecture on Monday at nine, unless told otherwise. */
export function lesson(subject: string, fields: Partial<WeekClass> = {}) {
  const code = fields.code ?? "XX101";
  return entryOfClass({
    id: subject,
    source: "C5",
    cell: "C5",
    text: "",
    day: "Monday",
    start: "09:00",
    end: "09:50",
    type: "L",
    code,
    subject,
    subjectId: code,
    fullCode: null,
    batches: [],
    room: "G1",
    teachers: [],
    teacherNames: [],
    elective: false,
    undecided: null,
    ...fields,
  });
}

export function ownEvent(name: string, repeat: Repeat, fields: Partial<CustomEvent> = {}) {
  return entryOfEvent({
    id: name,
    name,
    start: "18:00",
    end: "19:00",
    room: null,
    color: "rose",
    note: "",
    repeat,
    ...fields,
  });
}
