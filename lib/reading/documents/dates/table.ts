import { groupBy } from "@/lib/common/lists";
import type { GridCell, GridSheet } from "@/lib/model/grid";

/** No table of dates is wider, and a merged cell is copied to each of its rows. */
const WIDEST = 200;

export interface Cell {
  col: number;
  lastCol: number;
  text: string;
  /** It is merged over several rows, and each of them has it. */
  tall: boolean;
  /** False for the copies of a merged cell in the rows after its first. */
  own: boolean;
  /** Why the cell is left out, if it is. */
  withdrawn: "struck through" | "hidden" | null;
}

export interface Row {
  /** "Row 7", as a message starts. */
  where: string;
  cells: Cell[];
  afterEmptyRow: boolean;
}

export interface Table {
  name: string;
  hidden: boolean;
  rows: Row[];
}

function cellOf({ col, colSpan = 1, rowSpan = 1, text, struck, hidden }: GridCell): Cell {
  return {
    col,
    lastCol: col + colSpan - 1,
    text: text
      // Only the ligatures of PDFs and full-width forms: "№" and "²" stay as they were typed.
      .replace(/[\ufb00-\ufb06\uff01-\uff5e]/g, (sign) => sign.normalize("NFKC"))
      .replace(/[\0\u00ad\u200b\u200e\u200f\u2060]/g, "")
      .replace(/\s+/g, (space) => (space.includes("\n") ? "\n" : " "))
      .trim()
      // A spreadsheet's ways of keeping a date as text: '11-05-2026 and ="11-05-2026".
      .replace(/^'(?=\d)|^="(.*)"$/, "$1"),
    tall: rowSpan > 1,
    own: true,
    withdrawn: struck ? "struck through" : hidden ? "hidden" : null,
  };
}

function rowsOf({ cells }: GridSheet, where: (row: number) => string): Row[] {
  let merged: GridCell[] = [];
  let previous = -1;
  return [...groupBy(cells, ({ row }) => row)].map(([at, own]) => {
    merged = merged.filter(({ row, rowSpan = 1 }) => at < row + rowSpan);
    const copies = merged.map((cell) => ({ ...cellOf(cell), own: false }));
    merged.push(...own.filter(({ rowSpan, col }) => rowSpan && col < WIDEST));
    const afterEmptyRow = at > previous + 1;
    previous = at;
    return {
      where: where(at + 1),
      cells: [...copies, ...own.map(cellOf)].filter(({ text }) => text).sort((a, b) => a.col - b.col),
      afterEmptyRow,
    };
  });
}

/** A table for each tab. A PDF's sheets are only its pages in groups, so they make one. */
export function tablesOf(sheets: readonly GridSheet[]): Table[] {
  if (sheets.every(({ hasAddresses }) => !hasAddresses)) {
    return [{ name: "", hidden: false, rows: sheets.flatMap((sheet) => rowsOf(sheet, () => "A row")) }];
  }
  return sheets.map((sheet) => ({
    name: sheet.name,
    hidden: sheet.hidden,
    rows: rowsOf(sheet, (row) => (sheets.length > 1 ? `Row ${row} of “${sheet.name}”` : `Row ${row}`)),
  }));
}

export const textOfRow = ({ cells }: Row): string => cells.map(({ text }) => text).join(" ");

/** "Row 7 (Optics)". */
export const describeRow = ({ where }: Row, what: string | undefined): string =>
  what ? `${where} (${what})` : where;
