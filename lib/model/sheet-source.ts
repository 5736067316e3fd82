import * as v from "valibot";
import { correctionSchema } from "./catalog";
import { gridSheetSchema } from "./grid";

/** All that it takes to read a sheet again. */
export const sheetSourceSchema = v.object({
  file: v.object({ fileName: v.string(), fileHash: v.string(), sheets: v.array(gridSheetSchema) }),
  corrections: v.array(correctionSchema),
  overrides: v.object({
    term: v.optional(v.string()),
    campus: v.optional(v.string()),
    year: v.optional(v.number()),
  }),
});
export type SheetSource = v.InferOutput<typeof sheetSourceSchema>;

/** Hidden sheets give no classes, and their author did not mean them to be seen. */
export function visiblePart(file: SheetSource["file"]): SheetSource["file"] {
  return { ...file, sheets: file.sheets.filter(({ hidden }) => !hidden) };
}
