import { SIGN_OFF, textOfRow, type Row, type Table } from "@/lib/reading/documents/dates/table";
import { findFullCodes } from "@/lib/reading/documents/dates/written/codes";
import { findTimes } from "@/lib/reading/documents/dates/written/times";
import { headerOf, mergeHeaderRows, roleAt, type Column } from "./header";
import { parseCell, saysWhen, statedHours, type ParsedCell } from "./parts";

/** A row of the table, taken apart by the header that is over it. */
export interface Line {
  row: Row;
  cells: ParsedCell[];
  isHeader: boolean;
  columns: Column[];
  /** An empty row or an instruction is before it. */
  afterGap: boolean;
}

export interface Lines {
  lines: Line[];
  /** The texts above the table. */
  title: string[];
  /** The title, and the instructions between and under the rows. */
  prose: string[];
  notes: string[];
}

const TITLE = /date ?sheet|(?:exam\w*|test)\W+(?:schedule|time ?table)|(?:schedule|time ?table) (?:of|for)/i;
const ASIDE =
  /^\W*(?:(?:notes?|n\.?b|dated|updated|ref|issued|printed|generated|exported)\b|(?:instructions?|important|total|source)\s*(?::|$))/i;
const INSTRUCTION =
  /\b(?:must|should|shall|will be|are (?:advised|requested|required)|not (?:be )?(?:allowed|permitted))\b/i;

const codesOf = (row: Row): string[] => findFullCodes(textOfRow(row)).map(({ code }) => code);
const hasFullCode = (row: Row): boolean => codesOf(row).length > 0;

function isProse({ row, cells }: Line): boolean {
  if (
    cells.some((cell) => cell.times.length > 0 && !cell.rest) &&
    cells.some(({ dates }) => dates.length > 0)
  )
    return false;
  const text = cells.find((cell) => !/^\d+\W?$/.test(cell.text))?.text ?? "";
  if (hasFullCode(row)) return cells.length <= 2 && (ASIDE.test(text) || INSTRUCTION.test(text));
  return (
    [TITLE, ASIDE, INSTRUCTION].some((words) => words.test(text)) ||
    cells.some((cell) => cell.role !== "unread" && SIGN_OFF.test(cell.text))
  );
}

/** "FN: 10 AM; AN: 2 PM". */
function isKeyToSessions(row: Row): boolean {
  return row.cells.some(({ text }) => statedHours([text]).sessions.size > 1 && findTimes(text).length > 1);
}

/** Whether a row gives a date, a time or a paper, where a title only mentions them. */
function startsTable({ row, cells, isHeader }: Line): boolean {
  const [dates, times] = [
    cells.filter((cell) => cell.dates.length > 0),
    cells.filter((cell) => cell.times.length > 0),
  ];
  return (
    isHeader ||
    hasFullCode(row) ||
    [...dates, ...times].some(({ rest }) => !rest) ||
    (dates.length > 0 && times.length > 0)
  );
}

function cellsOf(row: Row, columns: Column[], isHeader: boolean): ParsedCell[] {
  const plain = isHeader || !hasFullCode(row) ? row.cells.map((cell) => parseCell(cell, undefined)) : [];
  // A date or a time in a row of its own may start in any column.
  const isBand =
    plain.some(saysWhen) &&
    plain.every((cell) => !parseCell(cell, roleAt(columns, cell) === "name" ? "name" : undefined).rest);
  return row.cells.map((cell, at) => {
    const role = roleAt(columns, cell);
    const isWhenColumn = role === "date" || role === "time" || role === "end";
    const keepsRole =
      role === "unread" ? !isBand || plain.length > 2 : !isHeader && (!isBand || isWhenColumn);
    return keepsRole ? parseCell(cell, role) : plain[at]!;
  });
}

/** A hidden column's papers stay, to be noted; its dates and times must not count. */
function withoutHiddenColumns(row: Row): Row {
  const shown = row.cells.filter(
    ({ withdrawn, text }) => withdrawn !== "hidden" || findFullCodes(text).length > 0,
  );
  return shown.some(({ withdrawn, own }) => own && withdrawn !== "hidden") ? { ...row, cells: shown } : row;
}

export function linesOf({ rows }: Table): Lines {
  const read: Lines = { lines: [], title: [], prose: [], notes: [] };
  let columns: Column[] = [];
  let afterGap = false;
  for (const row of rows.map(withoutHiddenColumns)) {
    afterGap ||= row.afterEmptyRow;
    const header = headerOf(row.cells.filter(({ withdrawn }) => !withdrawn));
    if (header) {
      const refines = read.lines.at(-1)?.isHeader || !header.some(({ role }) => role === "date");
      columns = refines ? mergeHeaderRows(columns, header) : header;
    }
    const cells = cellsOf(row, columns, header !== null);
    const line = { row, cells, isHeader: header !== null, columns, afterGap };
    const hasBegun = read.lines.length > 0;
    if (header || (!isProse(line) && !isKeyToSessions(row) && (hasBegun || startsTable(line)))) {
      read.lines.push(line);
      afterGap = false;
    } else {
      afterGap = true;
      read.prose.push(textOfRow(row));
      // It may move a paper, in words that only a person can follow.
      if (hasFullCode(row))
        read.notes.push(`${row.where} has a remark on ${codesOf(row).join(", ")}. Read it in the file.`);
      if (!hasBegun) read.title.push(textOfRow(row));
    }
  }
  return read;
}
