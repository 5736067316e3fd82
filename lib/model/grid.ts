import * as v from "valibot";

const gridCellSchema = v.object({
  /** Zero-based; a merged range is its top-left cell. */
  row: v.number(),
  col: v.number(),
  /** Left out when 1. */
  rowSpan: v.optional(v.number()),
  colSpan: v.optional(v.number()),
  text: v.string(),
  struck: v.optional(v.boolean()),
  /** Where only a part is struck through: that part. It is left out of `text`. */
  struckText: v.optional(v.string()),
  /** All of its rows, or all of its columns, are hidden. */
  hidden: v.optional(v.boolean()),
});

/** One sheet's non-empty cells, in reading order. It knows nothing of timetables or file formats. */
export const gridSheetSchema = v.object({
  name: v.string(),
  hidden: v.boolean(),
  /** False where the source cannot say how wide a cell is, as in CSV and JSON. */
  hasMerges: v.boolean(),
  /** False where a row and column are no address that a person could look up, as in PDF and JSON. */
  hasAddresses: v.boolean(),
  cells: v.array(gridCellSchema),
});

export type GridCell = v.InferOutput<typeof gridCellSchema>;
export type GridSheet = v.InferOutput<typeof gridSheetSchema>;
