import { countOf, dotted } from "@/lib/common/words";
import type { Closure, TermDates } from "@/lib/model/dates";
import { ENTRY_TYPES, TYPE_NAMES, type Color, type Entry } from "@/lib/model/entry";
import { bySlot, lengthOf, type Day } from "@/lib/model/time";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { weeksInDoubt } from "@/lib/model/class-dates";
import {
  addDays,
  addMonths,
  contains,
  eachDate,
  endOfMonth,
  formatDate,
  formatDateRange,
  startOfMonth,
  startOfWeek,
  weekdayOf,
  type DateRange,
} from "@/lib/model/date";
import { examPlace, examSpan } from "@/lib/schedule/calendar/exams";
import { expand, isWeeklyClass, type DatedEntry } from "@/lib/schedule/calendar/expand";
import type { MyExam } from "@/lib/schedule/calendar/my-exams";
import { closureOn, remarksOn, termRange, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { findClashes } from "@/lib/schedule/week/clashes";
import { abbreviate } from "@/lib/schedule/week/short-names";

export const VIEWS = ["day", "week", "month", "year"] as const;
export type View = (typeof VIEWS)[number];

export function rangeOf(view: View, date: string, firstDay: Day): DateRange {
  const [weekStart, year] = [startOfWeek(date, firstDay), date.slice(0, 4)];
  return {
    day: { from: date, to: date },
    week: { from: weekStart, to: addDays(weekStart, 6) },
    month: { from: startOfMonth(date), to: endOfMonth(date) },
    year: { from: `${year}-01-01`, to: `${year}-12-31` },
  }[view];
}

export function stepDate(view: View, date: string, step: number): string {
  if (view === "day" || view === "week") return addDays(date, view === "day" ? step : step * 7);
  return addMonths(date, view === "month" ? step : step * 12);
}

export function titleOf(view: View, range: DateRange): string {
  return {
    day: formatDate(range.from, "long"),
    week: formatDateRange(range),
    month: formatDate(range.from, "month"),
    year: range.from.slice(0, 4),
  }[view];
}

/** For a range wholly outside the term, the nearest day of teaching; else null. */
export function wayIntoTerm(term: string, dates: TermDates | null, { from, to }: DateRange): string | null {
  const whole = termRange(term, dates);
  if (!whole || (from <= whole.to && whole.from <= to)) return null;
  const taught = eachDate(whole.from, whole.to).filter(
    (date) => weekdayOf(date) !== "Sunday" && !whyNoClasses(dates, date),
  );
  return (to < whole.from ? taught[0] : taught.at(-1)) ?? null;
}

export const KINDS = [...ENTRY_TYPES, "X"] as const;
type Kind = (typeof KINDS)[number];
export const KIND_NAMES: Record<Kind, string> = { ...TYPE_NAMES, X: "Exam" };

/** An empty part lets everything through. */
export interface Filter {
  q: string;
  type: Kind[];
  room: string;
  color: Color[];
}

export const NO_FILTER: Filter = { q: "", type: [], room: "", color: [] };

export function isFiltering({ q, type, room, color }: Filter): boolean {
  return q.trim() !== "" || room !== "" || type.length > 0 || color.length > 0;
}

/** "CL 09" is "cl09". */
const plain = (text: string) => text.toLowerCase().replace(/[\s-]/g, "");

export function sameRoom(a: string, b: string): boolean {
  return plain(a) === plain(b);
}

function textsOf(item: Occurrence): string[] {
  const codes = item.type === "X" ? [item.exam.code] : [item.origin?.code, item.origin?.fullCode];
  const texts = [
    item.name,
    item.shortName,
    KIND_NAMES[item.type],
    item.room,
    item.note,
    item.remark,
    ...item.teachers,
    ...codes,
  ];
  return texts.map((text) => plain(text ?? ""));
}

/** Every word of the search must be somewhere in the name, type, room, note, teachers or codes. */
export function passes(item: Occurrence, { q, type, room, color }: Filter): boolean {
  const words = q.split(/\s+/).filter(Boolean).map(plain);
  return (
    (type.length === 0 || type.includes(item.type)) &&
    (color.length === 0 || color.includes(item.color)) &&
    (room === "" || sameRoom(room, item.room ?? "")) &&
    words.every((word) => textsOf(item).some((text) => text.includes(word)))
  );
}

interface Total {
  count: number;
  minutes: number;
}

/** What is held. An open choice of group is left out, as only one of its groups is the student's; so is a class of weeks that are not known, and an exam's unknown length. */
export function totalOf(items: readonly Occurrence[]): Total {
  const held = items.filter((item) => !item.cancelled && !item.undecided && !weeksInDoubt(item));
  const timed = held.filter((item) => item.type !== "X" || item.exam.end);
  return { count: held.length, minutes: timed.reduce((sum, item) => sum + lengthOf(item), 0) };
}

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
  const remark = dotted(closure?.name, ...remarksOn(dates, date));
  const counts = KINDS.map((kind) => {
    const { length } = held.filter(({ type }) => type === kind);
    return length > 0 && countOf(length, KIND_NAMES[kind].toLowerCase());
  });
  const facts = [remark, ...counts, held.some(({ clashes }) => clashes) && "a clash"].filter(Boolean);
  return { held, closure, remark, label: `${formatDate(date, "long")}: ${facts.join(", ") || "nothing on"}` };
}

type Shared =
  "key" | "name" | "shortName" | "day" | "date" | "start" | "end" | "color" | "cancelled" | "undecided";

interface Sitting extends Pick<DatedEntry, Shared | "room" | "teachers" | "note" | "remark" | "weeks"> {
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
    shortName: abbreviate(name),
    date,
    day: weekdayOf(date),
    color: "sky",
    room: examPlace(exam) || null,
    teachers: [],
    note: "",
    cancelled: null,
    undecided: null,
  };
}

/**
 * Each day of the range with all that is on it. A closed day has no classes, nor has a day outside `taught`. A class
 * that the student cancelled or moved stays, to be put back, unless an exam needs its room.
 */
export function agendaOf(
  entries: readonly Entry[],
  dates: TermDates | null,
  exams: readonly MyExam[],
  { from, to }: DateRange,
  taught: DateRange | null = null,
): AgendaDay[] {
  return eachDate(from, to).map((date) => {
    const sittings = exams.filter((exam) => exam.date === date).map(sittingOf);
    const others = expand(entries, dates, date, date)
      .filter((entry) => !entry.cancelled || (entry.change && sittings.length === 0))
      .filter((entry) => !taught || contains(taught, date) || !isWeeklyClass(entry));
    const items = [...sittings, ...others].sort(bySlot);
    const clashing = findClashes(items);
    return { date, items: items.map((item) => ({ ...item, clashes: clashing.has(item) })) };
  });
}
