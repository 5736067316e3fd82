import * as z from "zod/mini";
import { correctionSchema } from "./catalog";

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
const gridSheetSchema = z.object({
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

/** All that it takes to read a sheet again. */
export const sheetSourceSchema = z.object({
  file: z.object({ fileName: z.string(), fileHash: z.string(), sheets: z.array(gridSheetSchema) }),
  corrections: z.array(correctionSchema),
  overrides: z.object({
    term: z.optional(z.string()),
    campus: z.optional(z.string()),
    year: z.optional(z.number()),
  }),
});
export type SheetSource = z.infer<typeof sheetSourceSchema>;

/** Hidden sheets give no classes, and their author did not mean them to be seen. */
export function visiblePart(file: SheetSource["file"]): SheetSource["file"] {
  return { ...file, sheets: file.sheets.filter(({ hidden }) => !hidden) };
}
