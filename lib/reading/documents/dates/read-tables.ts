import type { GridSheet } from "@/lib/model/grid";
import type { DateRange } from "@/lib/schedule/calendar/date";
import { findCalendar } from "./calendar/read-calendar";
import { startsClasses } from "./classify-event";
import { findDateSheet } from "./date-sheet/read-date-sheet";
import type { DatesRows, FoundTable } from "./dates-rows";
import { isNotices } from "./notices";
import { quoted, tablesOf, type Table } from "./table";
import { findDates, MONTH, weekdayNamed } from "./written/dates";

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
export function readTables(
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
