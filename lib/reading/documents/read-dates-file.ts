import type { Audience, Exam, TermDates } from "@/lib/model/dates";
import type { GridSheet } from "@/lib/model/grid";
import { decodeText } from "@/lib/reading/grid/text";
import { addDays, halfYearOf, type DateRange } from "@/lib/model/date";
import { bySitting } from "@/lib/schedule/calendar/exams";
import { readAcademicCalendar } from "./dates/academic-calendar";
import { findCalendar } from "./dates/calendar/read-calendar";
import { startsClasses } from "./dates/classify-event";
import { findDateSheet } from "./dates/date-sheet/read-date-sheet";
import { readDatesJson } from "./dates/dates-json";
import type { DatesRows, FoundTable } from "./dates/dates-rows";
import { isNotices } from "./dates/notices";
import { quoted, tablesOf, type Table } from "./dates/table";
import { findDates, MONTH, weekdayNamed } from "./dates/written/dates";
import { termNamed } from "./dates/written/period";

/** Ten times a date sheet of every programme. */
const MOST_CELLS = 50_000;
/** In a file over MOST_CELLS, only this many cells of each tab are read, to tell whether it holds dates. */
const TELLING_CELLS = 2000;
/** Every spelling of a date has one of these. */
const HINT_OF_DATE = new RegExp(String.raw`\d ?[-/.–] ?\d\d? ?[-/.–] ?\d\d|(?<![a-z])${MONTH}`, "i");
/** Under this, a bare number may be a date. */
const DATE_HEADING = /^(?:(?:exam\w*|start)\W?)?date\b|^from$|^(?:odd|even) sem/i;
/** LA1,A2(CS211)-G1/AB. */
const CLASS = /^[LTP] ?[A-Z\d ,&+-]{0,40}\([^()]{0,20}\d{3}[^()]{0,5}\)[ -]*[\w -]{1,12}\//;

const datesIn = (text: string): unknown[] => (HINT_OF_DATE.test(text) ? findDates(text) : []);

/** Most other files have no date, and are passed over at once. */
const hasDates = ({ cells }: GridSheet): boolean =>
  cells.some(({ text }) => DATE_HEADING.test(text.trim()) || datesIn(text).length > 0);

/** A timetable has times and codes too, and often the date from which it holds. */
function isTimetable({ cells }: GridSheet): boolean {
  if (cells.filter(({ text }) => CLASS.test(text)).length >= 2) return true;
  const weekdays = new Set(
    cells.map(({ text }) => text.length < 12 && weekdayNamed(text.trim())).filter(Boolean),
  );
  if (weekdays.size < 3 || cells.some(({ text }) => /^\W*(?:exam\w*\W?)?date\W*$/i.test(text))) return false;
  const dates = cells.flatMap(({ text }) => datesIn(text));
  return dates.length < weekdays.size;
}

function readerOf(table: Table, fallbackPeriod: DateRange | null): FoundTable["read"] | undefined {
  const sheet = findDateSheet(table, fallbackPeriod);
  if (sheet?.isSure) return sheet.read;
  const calendar = findCalendar(table);
  return (calendar?.isSure ? calendar : (sheet ?? calendar))?.read;
}

/** The calendars and date sheets among a file's tabs. Null if there is none, or if one tab is a timetable. */
function readTables(
  fileName: string,
  sheets: readonly GridSheet[],
  fallbackPeriod: DateRange | null,
): DatesRows | null {
  const shown = sheets.filter(({ hidden }) => !hidden);
  if (!shown.some(hasDates) || shown.some(isTimetable)) return null;
  const isTooLarge = sheets.reduce((sum, { cells }) => sum + cells.length, 0) > MOST_CELLS;
  const tables = tablesOf(
    isTooLarge ? sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.slice(0, TELLING_CELLS) })) : sheets,
  );
  if (tables.some((table) => !table.hidden && isNotices(table))) return null;
  const readers = tables.map((table) => (table.hidden ? undefined : readerOf(table, fallbackPeriod)));
  if (!readers.some(Boolean)) return null;
  if (isTooLarge) {
    throw new Error(
      `${fileName} has over ${MOST_CELLS.toLocaleString("en-US")} filled cells, too many for a term's dates. Use a file with only the academic calendar or the exams.`,
    );
  }

  const read = readers.flatMap((reader) => reader?.(fileName) ?? []);
  const calendars = read.filter(({ lines }) => lines.length > 0);
  const audiences = new Set(calendars.flatMap(({ audience }) => audience?.label ?? []));
  const ownTerms = calendars.filter(({ lines }) => lines.some(startsClasses));
  if (audiences.size > 1 || (audiences.size === 1 && ownTerms.some(({ audience }) => !audience))) {
    throw new Error(
      `${fileName} has calendars for different students, such as ${[...audiences][0]}. Save each tab as a file of its own, and use those.`,
    );
  }
  const unread = tables.filter(({ rows }, at) => !readers[at] && rows.length > 0);
  return {
    lines: read.flatMap(({ lines }) => lines),
    exams: read.flatMap(({ exams }) => exams),
    notes: [
      ...read.flatMap(({ notes }) => notes),
      ...unread.map(
        ({ name, hidden }) =>
          `The tab “${quoted(name)}” was left out: it is ${hidden ? "hidden" : "not a calendar or a date sheet"}.`,
      ),
    ],
    audience: calendars.find(({ audience }) => audience)?.audience,
    titleTerm: read.find(({ titleTerm }) => titleTerm)?.titleTerm,
  };
}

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
