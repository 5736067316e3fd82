import { textOfRow, type Row, type Table } from "../table";
import { SIGN_OFF } from "../wording";
import { findFullCodes } from "../written/codes";
import { findTimes } from "../written/times";
import { headerOf, roleAt, under, type Column } from "./header";
import { partsOf, saysWhen, type Parts } from "./parts";
import { statedHours } from "./sittings";

/** A row of the table, taken apart by the header that is over it. */
export interface Line {
  row: Row;
  cells: Parts[];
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
}

const PROSE =
  /date ?sheet|(?:exam\w*|test)\W+(?:schedule|time ?table)|(?:schedule|time ?table) (?:of|for)|^\W*(?:notes?\b|n\.?b\b|instructions?\W*$|important\W*$|dated\b|updated\b|ref\b|issued\b|printed\b|generated\b|exported\b|total\b|source\b)|\b(?:must|should|shall|will be|are (?:advised|requested|required)|not (?:be )?(?:allowed|permitted))\b/i;

const hasCode = (row: Row): boolean => findFullCodes(textOfRow(row)).length > 0;

function isProse(row: Row): boolean {
  const texts = row.cells.filter(({ text }) => !/^\d+\W?$/.test(text));
  const { text = "" } = texts[0] ?? {};
  return (PROSE.test(text) || SIGN_OFF.test(text)) && !hasCode(row);
}

/** "FN: 10 AM; AN: 2 PM". One sitting alone may as well head the rows below it, which it then also does. */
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
    hasCode(row) ||
    [...dates, ...times].some(({ rest }) => !rest) ||
    (dates.length > 0 && times.length > 0)
  );
}

function cellsOf(row: Row, columns: Column[], isHeader: boolean): Parts[] {
  const plain = isHeader || !hasCode(row) ? row.cells.map((cell) => partsOf(cell, undefined)) : [];
  // A date or a time in a row of its own may start in any column.
  const isBand = plain.some(saysWhen) && plain.every(({ rest }) => !rest);
  return row.cells.map((cell, at) => {
    const role = roleAt(columns, cell);
    const keepsRole = isHeader
      ? role === "unread"
      : !isBand ||
        role === "date" ||
        role === "time" ||
        role === "end" ||
        (role === "unread" && plain.length > 2);
    return keepsRole ? partsOf(cell, role) : plain[at]!;
  });
}

export function linesOf({ rows }: Table): Lines {
  const read: Lines = { lines: [], title: [], prose: [] };
  let columns: Column[] = [];
  let afterGap = false;
  for (const row of rows) {
    afterGap ||= row.afterEmptyRow;
    const header = headerOf(row.cells.filter(({ withdrawn }) => !withdrawn));
    if (header) {
      const refines = read.lines.at(-1)?.isHeader || !header.some(({ role }) => role === "date");
      columns = refines ? under(columns, header) : header;
    }
    const cells = cellsOf(row, columns, header !== null);
    const line = { row, cells, isHeader: header !== null, columns, afterGap };
    const hasBegun = read.lines.length > 0;
    if (header || (!isProse(row) && !isKeyToSessions(row) && (hasBegun || startsTable(line)))) {
      read.lines.push(line);
      afterGap = false;
    } else {
      afterGap = true;
      read.prose.push(textOfRow(row));
      if (!hasBegun) read.title.push(textOfRow(row));
    }
  }
  return read;
}
