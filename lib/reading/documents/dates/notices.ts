import type { TermNotice } from "@/lib/model/dates";
import type { GridSheet } from "@/lib/model/grid";
import { daysBetween, formatDate, weekdayOf, type DateRange } from "@/lib/model/date";
import { LONGEST_NAME, tidy } from "./dates-rows";
import { quoted, tablesOf, textOfRow, withoutContacts, type Row, type Table } from "./table";
import { audienceOfAnswer } from "./written/audience";
import { findDatesInColumn, textAround, weekdayNamed } from "./written/dates";
import { isoOf } from "./written/day-order";

export interface NoticesFile {
  notices: TermNotice[];
  /** What was left out or changed. */
  notes: string[];
}

const COLUMNS = ["date", "what", "note", "until", "for"] as const;
type Fields = Record<(typeof COLUMNS)[number], string>;
/** A title takes fewer rows. */
const HEADER_WITHIN = 20;
/** A longer holiday is a slip in the year, and would cancel a term. */
const LONGEST_DAYS = 120;

const labelOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z]/g, "")
    .replace(/^notes$/, "note");

function isHeader(texts: string[]): boolean {
  const labels = texts.map(labelOf);
  const isKnown = (label: string): boolean => COLUMNS.some((column) => column === label);
  return (
    labels.includes("date") && labels.includes("what") && (labels.includes("note") || labels.every(isKnown))
  );
}

const headerAt = ({ rows }: Table): number =>
  rows.slice(0, HEADER_WITHIN).findIndex(({ cells }) => isHeader(cells.map(({ text }) => text)));

export const isNotices = (table: Table): boolean => headerAt(table) >= 0;

type Refuse = (column: keyof Fields, fix: string) => Error;

function daysOf(fields: Fields, column: "date" | "until", refuse: Refuse): DateRange {
  const text = fields[column].replace(/[ T]0?0:00(?::00)?$/, "");
  const found = findDatesInColumn(text);
  const { from, to } = found[0] ?? {};
  const [first, last] = [from, to].map((date) => date && to?.year && isoOf(date, date.year ?? to.year));
  if (!first || !last || found.length > 1 || /[\p{L}\d]/u.test(textAround(text, found).join("")))
    throw refuse(column, "Write one date, day first and with its year, such as 26-01-2026");
  if (from?.weekday && from.weekday !== weekdayOf(first))
    throw refuse(column, `That is ${formatDate(first, "long")}: correct the date or the weekday`);
  return { from: first, to: last };
}

function kindOf(fields: Fields, refuse: Refuse): Pick<TermNotice, "kind" | "follows"> {
  const what = fields.what.toLowerCase().replace(/\.$/, "");
  if (what === "holiday" || what === "notice") return { kind: what };
  const follows = weekdayNamed(/^follows?:? (\w+)(?:['’]s)?(?: time ?table)?$/.exec(what)?.[1]);
  if (!follows)
    throw refuse("what", "Write holiday, notice, or follows and a weekday, such as follows Monday");
  return { kind: "follows", follows };
}

function noticeOf(fields: Fields, refuse: Refuse): TermNotice {
  const { from, to: ownEnd } = daysOf(fields, "date", refuse);
  const hasUntil = /[^\s–-]/.test(fields.until);
  const to = hasUntil ? daysOf(fields, "until", refuse).to : ownEnd;
  const last = hasUntil ? "until" : "date";
  if (to < from) throw refuse(last, `Write a last day on or after ${formatDate(from)}`);
  if (daysBetween(from, to) > LONGEST_DAYS)
    throw refuse(last, `Check its year: a notice lasts at most ${LONGEST_DAYS} days`);
  const kind = kindOf(fields, refuse);
  if (fields.note.length > LONGEST_NAME) throw refuse("note", `Shorten it to ${LONGEST_NAME} characters`);
  const note = tidy(withoutContacts(fields.note));
  if (kind.kind === "notice" && !note) throw refuse("note", "Write what the notice says");
  const audience = audienceOfAnswer(fields.for);
  if (audience === null)
    throw refuse("for", "Write all, a campus or programme, or one with a year, such as 62 year 2 or BCA");
  return { from, to, ...kind, note, ...(audience && { audience }) };
}

function addRow(fileName: string, header: Row, row: Row, file: NoticesFile): void {
  const colOf = (column: string): number | undefined =>
    header.cells.find(({ text }) => labelOf(text) === column)?.col;
  const cells = COLUMNS.map((column) => row.cells.find(({ col }) => col === colOf(column)));
  const withdrawn = cells.find((cell) => cell?.withdrawn)?.withdrawn;
  if (withdrawn) return void file.notes.push(`${row.where} was left out: it is ${withdrawn}.`);
  const fields = Object.fromEntries(
    COLUMNS.map((column, at) => [column, cells[at]?.text.replace(/\n/g, " ") ?? ""]),
  ) as Fields;
  const refuse: Refuse = (column, fix) => {
    const value = fields[column] ? `“${quoted(fields[column])}”` : "nothing";
    return new Error(`${fileName}: ${row.where} has ${value} under “${column}”. ${fix}, and try again.`);
  };
  const stray = row.cells.find(
    ({ col }) => !header.cells.some((cell) => cell.col <= col && col <= cell.lastCol),
  );
  if (stray) {
    throw new Error(
      `${fileName}: ${row.where} has “${quoted(stray.text)}” under no heading. Put a note that has a comma in double quotes, or remove that cell, and try again.`,
    );
  }
  file.notices.push(noticeOf(fields, refuse));
  if (withoutContacts(fields.note) !== fields.note)
    file.notes.push(`${row.where} had contact details, which were left out.`);
}

/** A publisher's holidays, day swaps and notices. Null for any other table; a bad row refuses the whole file. */
export function readNoticesGrid(fileName: string, sheets: readonly GridSheet[]): NoticesFile | null {
  const shown = sheets.filter(({ hidden }) => !hidden);
  if (!shown.some(({ cells }) => cells.some(({ text }) => /^\W*what\W*$/i.test(text)))) return null;
  const all = tablesOf(shown);
  if (!all.some(isNotices)) return null;
  const file: NoticesFile = { notices: [], notes: [] };
  for (const table of all) {
    const [header, ...rows] = table.rows.slice(headerAt(table));
    if (!header) continue;
    if (!isNotices(table)) {
      file.notes.push(`The tab “${quoted(table.name)}” was left out: it has no columns date, what and note.`);
      continue;
    }
    // A misspelt "for" would send a notice to everyone.
    for (const { text } of header.cells.filter(
      (cell) => !COLUMNS.some((column) => column === labelOf(cell.text)),
    ))
      file.notes.push(`The column “${quoted(text)}” was left out: the columns are ${COLUMNS.join(", ")}.`);
    for (const row of rows)
      if (/[\p{L}\d]/u.test(textOfRow(row)) && textOfRow(row) !== textOfRow(header))
        addRow(fileName, header, row, file);
  }
  return file;
}
