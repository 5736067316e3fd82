import type { GridCell, GridSheet } from "@/lib/model/grid";
import type { CellBudget } from "./limits";

export type Content = Pick<GridCell, "text" | "struck" | "struckText">;

export interface Range {
  row: number;
  col: number;
  lastRow: number;
  lastCol: number;
}

/** Gathers a sheet's cells in any order. It holds only the non-empty ones, so a sheet's claimed size costs nothing. */
export class CellCollector {
  private readonly byPlace = new Map<string, GridCell>();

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

  cells(): GridCell[] {
    return [...this.byPlace.values()].sort((a, b) => a.row - b.row || a.col - b.col);
  }

  /** A worksheet without one merge was most likely made from a CSV, and has lost its cells' widths. */
  worksheet(name: string, hidden: boolean): GridSheet {
    const cells = this.cells();
    const hasMerges = cells.some(({ rowSpan, colSpan }) => rowSpan ?? colSpan);
    return { name, hidden, hasMerges, hasAddresses: true, cells };
  }
}
