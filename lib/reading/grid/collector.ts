import type { GridCell, GridSheet } from "@/lib/model/grid";
import type { CellBudget } from "./limits";

/** A stretch of a cell's text in one font. Without `struck`, it follows the cell's style. */
export interface Run {
  text: string;
  struck?: boolean;
}

export interface Style {
  struck: boolean;
  /** A format code, or the number of a built-in one. */
  numberFormat: string | number;
}

export const PLAIN: Style = { struck: false, numberFormat: 0 };

const textOf = (runs: Run[]): string => runs.map((run) => run.text).join("");
const saysSomething = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Typists miss a bracket when striking, or catch one too many: only letters and digits decide. */
export function textContent(runs: Run[], style: Style): Content {
  const isStruck = (run: Run): boolean => run.struck ?? style.struck;
  const struckText = textOf(runs.filter(isStruck));
  if (!saysSomething(struckText)) return { text: textOf(runs) };
  const text = textOf(runs.filter((run) => !isStruck(run)));
  return saysSomething(text) ? { text, struckText } : { text: textOf(runs), struck: true };
}

export type Content = Pick<GridCell, "text" | "struck" | "struckText">;

export interface Range {
  row: number;
  col: number;
  lastRow: number;
  lastCol: number;
}

// A worksheet has no more columns than this.
const COLUMNS = 16_384;
// No real merge is longer, and a damaged one may claim a million rows.
const LONGEST_MERGE = 100;

function isAllHidden(first: number, span: number, isHidden: (at: number) => boolean): boolean {
  for (let at = first; at < first + Math.min(span, LONGEST_MERGE); at++) if (!isHidden(at)) return false;
  return true;
}

/** Gathers a sheet's cells in any order. It holds only the non-empty ones, so a sheet's claimed size costs nothing. */
export class CellCollector {
  private readonly byPlace = new Map<string, GridCell>();
  private readonly hiddenRows = new Set<number>();
  private readonly hiddenColumns = new Uint8Array(COLUMNS);

  constructor(private readonly budget: CellBudget) {}

  add(row: number, col: number, content: Content): void {
    if (!/\S/.test(content.text)) return;
    this.budget.spend(content.text);
    this.byPlace.set(`${row},${col}`, { row, col, ...content });
  }

  /** Call it after the range's top-left cell was added. */
  merge({ row, col, lastRow, lastCol }: Range): void {
    const cell = this.byPlace.get(`${row},${col}`);
    if (cell && lastRow > row) cell.rowSpan = lastRow - row + 1;
    if (cell && lastCol > col) cell.colSpan = lastCol - col + 1;
  }

  hideRow(row: number): void {
    this.hiddenRows.add(row);
  }

  hideColumns(first: number, last: number): void {
    this.hiddenColumns.fill(1, first, last + 1);
  }

  /** A merged cell shows as long as one of its rows and one of its columns do. */
  private isHidden({ row, col, rowSpan = 1, colSpan = 1 }: GridCell): boolean {
    return (
      isAllHidden(row, rowSpan, (at) => this.hiddenRows.has(at)) ||
      isAllHidden(col, colSpan, (at) => this.hiddenColumns[at] === 1)
    );
  }

  cells(): GridCell[] {
    return [...this.byPlace.values()].sort((a, b) => a.row - b.row || a.col - b.col);
  }

  /** A worksheet without one merge was most likely made from a CSV, and has lost its cells' widths. */
  worksheet(name: string, hidden: boolean): GridSheet {
    const cells = this.cells().map((cell) => (this.isHidden(cell) ? { ...cell, hidden: true } : cell));
    const hasMerges = cells.some(({ rowSpan, colSpan }) => rowSpan ?? colSpan);
    return { name, hidden, hasMerges, hasAddresses: true, cells };
  }
}
