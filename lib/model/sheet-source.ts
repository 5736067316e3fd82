import * as z from "zod/mini";
import { correctionSchema } from "./catalog";
import { gridSheetSchema } from "./grid";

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
