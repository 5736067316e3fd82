import * as z from "zod/mini";

const gridCellSchema = z.object({
  /** Zero-based; a merged range is its top-left cell. */
  row: z.number(),
  col: z.number(),
  /** Left out when 1. */
  rowSpan: z.optional(z.number()),
  colSpan: z.optional(z.number()),
  text: z.string(),
  struck: z.optional(z.boolean()),
  /** Where only a part is struck through: that part. It is left out of `text`. */
  struckText: z.optional(z.string()),
  /** All of its rows, or all of its columns, are hidden. */
  hidden: z.optional(z.boolean()),
});

/** One sheet's non-empty cells, in reading order. It knows nothing of timetables or file formats. */
export const gridSheetSchema = z.object({
  name: z.string(),
  hidden: z.boolean(),
  /** False where the source cannot say how wide a cell is, as in CSV and JSON. */
  hasMerges: z.boolean(),
  /** False where a row and column are no address that a person could look up, as in PDF and JSON. */
  hasAddresses: z.boolean(),
  cells: z.array(gridCellSchema),
});

export type GridCell = z.infer<typeof gridCellSchema>;
export type GridSheet = z.infer<typeof gridSheetSchema>;
