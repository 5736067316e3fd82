import { groupBy } from "@/lib/common/lists";
import { fieldsOf, type Entry, type Fields, type Repeat } from "@/lib/model/entry";
import {
  dateSchema,
  LAST_MINUTE,
  lengthOf,
  timeSchema,
  toMinutes,
  toTime,
  type Day,
  type Span,
} from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { weekdayOf } from "@/lib/model/date";

export interface EditorValues extends Fields {
  repeats: Repeat["kind"];
  days: Day[];
  date: string;
}

export type EditorProblems = Partial<Record<keyof EditorValues, string>>;

// After the last class of most days.
const USUAL_START = "17:00";

/** The day's end cuts it short. */
export const endAfter = (start: string, minutes: number): string =>
  toTime(Math.min(toMinutes(start) + minutes, LAST_MINUTE));

export const isTime = (time: string): boolean => timeSchema.safeParse(time).success;

/** In minutes. Null while the form's times make no span. */
export function typedLength(span: Span): number | null {
  return isTime(span.start) && isTime(span.end) && span.start < span.end ? lengthOf(span) : null;
}

/** A new start takes the end along: 10:00–10:50 becomes 15:00–15:50. A half-typed one leaves the end alone. */
export function withStart(start: string, length: number | null): { start: string; end?: string } {
  return length !== null && isTime(start) ? { start, end: endAfter(start, length) } : { start };
}

export function newEventValues({
  day,
  date,
  start = USUAL_START,
}: {
  day: Day;
  date: string;
  start?: string;
}): EditorValues {
  const end = endAfter(start, 60);
  return {
    name: "",
    type: "C",
    room: null,
    start,
    end,
    color: "rose",
    note: "",
    repeats: "weekly",
    days: [day],
    date,
  };
}

export function valuesOf(entry: Entry, today: string): EditorValues {
  const { repeat } = entry;
  const date = "date" in repeat ? repeat.date : today;
  const days = repeat.kind === "weekly" ? repeat.days : [weekdayOf(date)];
  return { ...fieldsOf(entry), repeats: repeat.kind, days, date };
}

/** The form's fields as they are saved. */
export function tidyFields(values: EditorValues): Fields {
  return { ...fieldsOf(values), name: values.name.trim(), room: values.room?.trim() || null };
}

export function repeatOf({ repeats: kind, days, date }: EditorValues): Repeat {
  return kind === "weekly" ? { kind, days } : kind === "daily" ? { kind } : { kind, date };
}

export function problemsOf(values: EditorValues): EditorProblems {
  const repeat = repeatOf(values);
  return {
    ...(values.name.trim() === "" && { name: "Give it a name." }),
    ...(!isTime(values.start) && { start: "Enter the time it starts." }),
    ...(values.end <= values.start && { end: "It must end after it starts." }),
    ...(!isTime(values.end) && { end: "Enter the time it ends." }),
    ...(repeat.kind === "weekly" && repeat.days.length === 0 && { days: "Choose at least one day." }),
    ...("date" in repeat && !dateSchema.safeParse(repeat.date).success && { date: "Enter a date." }),
  };
}

export type ClassEntry = Entry & { origin: WeekClass };

/** One class for each subject and type, of which an extra one can be added. That with this key comes first. */
export function kindsOfClass(entries: readonly Entry[], firstKey?: string): ClassEntry[] {
  const classes = entries
    .filter((entry): entry is ClassEntry => entry.origin !== null)
    .sort((a, b) => Number(b.key === firstKey) - Number(a.key === firstKey) || a.name.localeCompare(b.name));
  return [...groupBy(classes, ({ origin }) => origin.subjectId + origin.subject + origin.type).values()].map(
    ([first]) => first!,
  );
}

/** As long as the class that it is like, and in its room. */
export function extraValues(
  like: Entry,
  { date, start = like.start }: { date: string; start?: string },
): EditorValues {
  const end = endAfter(start, lengthOf(like));
  return { ...valuesOf(like, date), date, start, end, note: "" };
}
