import { bySitting } from "@/lib/calendar/exams";
import { halfYearOf } from "@/lib/calendar/half-year";
import type { Exam, TermDates } from "@/lib/model/dates";
import { decodeText } from "@/lib/sheet/text";
import { readAcademicCalendar } from "./academic-calendar";
import { readDatesJson } from "./dates-json";
import type { DatesRows } from "./dates-rows";

/** A year's calendar or a whole exam schedule is under 100 kB. */
const MAX_BYTES = 2_000_000;
/** Enough to hold a file's first row. */
const SNIFFED_BYTES = 4096;

export interface DatesOfTerm {
  term: string;
  /** Null where the file is an exam schedule alone. */
  dates: TermDates | null;
  exams: Exam[];
}

export interface DatesFile {
  terms: DatesOfTerm[];
  /** What was left out or guessed. */
  notes: string[];
}

const textOf = (bytes: Uint8Array) => decodeText(bytes)?.trim() ?? "";

function formatOf(head: string): "ics" | "json" | null {
  if (/^BEGIN:VCALENDAR/i.test(head)) return "ics";
  return head.startsWith("[") && /"(?:summary|exam_date)"/.test(head) ? "json" : null;
}

async function readRows(name: string, format: "ics" | "json", text: string): Promise<DatesRows> {
  const read =
    format === "ics"
      ? (await import("./dates-ics")).readDatesIcs
      : (json: string) => readDatesJson(JSON.parse(json));
  try {
    return read(text);
  } catch (cause) {
    throw new Error(
      `${name} starts like a calendar or an exam schedule, but is damaged or cut off. Download it again.`,
      { cause },
    );
  }
}

/** Reads an academic calendar or an exam schedule, told by content. Null for any other file, such as a timetable. */
export async function readDatesFile(name: string, bytes: Uint8Array): Promise<DatesFile | null> {
  const format = formatOf(textOf(bytes.subarray(0, SNIFFED_BYTES)));
  if (!format) return null;
  if (bytes.length > MAX_BYTES) {
    throw new Error(
      `${name} is over 2 MB, too large for a term's dates. Use a file with only the academic calendar or the exams.`,
    );
  }
  const rows = await readRows(name, format, textOf(bytes));
  const calendar = readAcademicCalendar(rows.lines);
  const terms = new Map<string, DatesOfTerm>(
    calendar.terms.map((term) => [term.term, { ...term, exams: [] }]),
  );
  for (const exam of rows.exams.sort(bySitting)) {
    const { term } = halfYearOf(exam.date);
    if (!terms.has(term)) terms.set(term, { term, dates: null, exams: [] });
    terms.get(term)?.exams.push(exam);
  }
  if (terms.size === 0) {
    const advice = "Use the academic calendar or the exam schedule, or type the dates in.";
    throw new Error(
      [`${name} has no teaching days, holidays or exams in it.`, ...rows.notes.slice(0, 1), advice].join(" "),
    );
  }
  const unused =
    calendar.terms.length === 0
      ? rows.lines.map((line) => `“${line.name}” was left out: it is not an exam.`)
      : [];
  return { terms: [...terms.values()], notes: [...calendar.notes, ...rows.notes, ...unused] };
}
