import { groupBy } from "@/lib/common/lists";
import { shareStudents } from "@/lib/model/batches";
import type { Catalog, Class, Note, SourceCell } from "@/lib/model/catalog";

/** From the best outcome for a cell to the worst, then those that hold no class by design. */
export const STATES = ["read", "minor", "guess", "unread", "label", "struck"] as const;
export type CellState = (typeof STATES)[number];

export interface ReviewCell extends SourceCell {
  state: CellState;
  classes: Class[];
  notes: Note[];
  /** False for a cell outside the grid, which only a note speaks of. */
  inGrid: boolean;
}

/** Every cell that the reader accounts for, with what became of it. */
export function reviewCells(catalog: Catalog): ReviewCell[] {
  const classesOf = groupBy(catalog.classes, ({ source }) => source);
  const notesOf = groupBy(catalog.notes, ({ source }) => source);
  const ids = new Set(catalog.cells.map(({ id }) => id));
  const strays = catalog.notes
    .filter(({ source }) => !ids.has(source))
    .map(({ source: id, cell, text }) => ({ id, cell, text, day: null, slot: null, span: 1, retyped: null }));
  return [...catalog.cells, ...strays].map((cell) => {
    const notes = notesOf.get(cell.id) ?? [];
    const classes = classesOf.get(cell.id) ?? [];
    const state = notes.find(({ minor }) => !minor)?.kind ?? (notes.length > 0 ? "minor" : "read");
    return { ...cell, state, classes, notes, inGrid: ids.has(cell.id) };
  });
}

/** Whether a cell is for `batch`: it names no batch, or this one, or one of its lab groups, or a lab group's batch. */
export function concerns(
  { classes, notes }: ReviewCell,
  batch: string,
  labGroups: Catalog["labGroups"] = {},
): boolean {
  const whole = labGroups[batch];
  const names = [
    batch,
    ...(whole ? [whole] : Object.keys(labGroups).filter((group) => labGroups[group] === batch)),
  ];
  return [...classes, ...notes].some(({ batches }) => shareStudents(batches, names));
}
