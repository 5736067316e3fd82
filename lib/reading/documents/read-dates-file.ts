import type { Audience, Exam, TermDates } from "@/lib/model/dates";
import type { GridSheet } from "@/lib/model/grid";
import { decodeText } from "@/lib/reading/grid/text";
import { addDays, halfYearOf } from "@/lib/schedule/calendar/date";
import { bySitting } from "@/lib/schedule/calendar/exams";
import { readAcademicCalendar } from "./dates/academic-calendar";
import { readDatesJson } from "./dates/dates-json";
import type { DatesRows } from "./dates/dates-rows";
import { readTables } from "./dates/read-tables";
import { termNamed } from "./dates/written/period";

/** A year's calendar or a whole exam schedule is under 100 kB. */
const MAX_BYTES = 2_000_000;
/** Enough to hold a file's first row. */
const SNIFFED_BYTES = 4096;
/** A late intake writes its odd term's exams in January. */
const OVERRUN_DAYS = 31;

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
  /** Whom a separate calendar is for. Left out where it is for everyone. */
  audience?: Audience;
}

const textOf = (bytes: Uint8Array) => decodeText(bytes) ?? "";

function formatOf(head: string): "ics" | "json" | null {
  if (/^BEGIN:VCALENDAR/i.test(head)) return "ics";
  // JSON with a slip is known too, so that the slip can be named.
  const isList = head.replace(/^(?:\s|(?:\/\/|#|```).*|\/\*[^]*?\*\/)+/, "").startsWith("[");
  return isList && /"(?:summary|exam_date)"|\b(?:summary|exam_date)['’”]?\s*:/.test(head) ? "json" : null;
}

async function readIcs(name: string, text: string): Promise<DatesRows> {
  const { readDatesIcs } = await import("./dates/dates-ics");
  try {
    return readDatesIcs(text.trim());
  } catch (cause) {
    throw new Error(
      `${name} starts like a calendar or an exam schedule, but is damaged or cut off. Download it again.`,
      { cause },
    );
  }
}

async function readJson(name: string, text: string): Promise<DatesRows> {
  let list: unknown[];
  try {
    list = JSON.parse(text.trim());
  } catch (cause) {
    const { describeJsonFault } = await import("./dates/json-fault");
    throw new Error(`${name} ${describeJsonFault(text)}`, { cause });
  }
  return readDatesJson(list);
}

function termOfExam({ date }: Exam, { titleTerm }: DatesRows): string {
  const fitsTitle = titleTerm && date >= titleTerm.from && date <= addDays(titleTerm.to, OVERRUN_DAYS);
  return (fitsTitle ? titleTerm : halfYearOf(date)).term;
}

function byTerm(name: string, rows: DatesRows): DatesFile {
  const { audience } = rows;
  const calendar = readAcademicCalendar(rows.lines, audience?.year === 1);
  const terms = new Map<string, DatesOfTerm>(
    calendar.terms.map((term) => [term.term, { ...term, exams: [] }]),
  );
  for (const exam of rows.exams.sort(bySitting)) {
    const term = termOfExam(exam, rows);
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
  return {
    terms: [...terms.values()],
    notes: [...calendar.notes, ...rows.notes, ...unused],
    ...(audience && { audience }),
  };
}

/** Reads an academic calendar or an exam schedule in JSON or .ics, told by content. Null for any other file. */
export async function readDatesFile(name: string, bytes: Uint8Array): Promise<DatesFile | null> {
  const format = formatOf(textOf(bytes.subarray(0, SNIFFED_BYTES)).trim());
  if (!format) return null;
  if (bytes.length > MAX_BYTES) {
    throw new Error(
      `${name} is over 2 MB, too large for a term's dates. Use a file with only the academic calendar or the exams.`,
    );
  }
  return byTerm(name, await (format === "ics" ? readIcs : readJson)(name, textOf(bytes)));
}

/**
 * Reads an academic calendar or a date sheet from a workbook, CSV or PDF. Null for any other grid.
 * `term`, such as "EVEN26", gives a date sheet its year where neither its dates nor its title do.
 */
export function readDatesGrid(fileName: string, sheets: readonly GridSheet[], term = ""): DatesFile | null {
  const rows = readTables(fileName, sheets, termNamed(term));
  return rows && byTerm(fileName, rows);
}
