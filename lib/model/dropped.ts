import * as z from "zod/mini";
import { sheetSummarySchema } from "./summary";

const revisionSchema = z.object({
  /** The key of its record. */
  version: z.string(),
  fileName: z.string(),
  fileHash: z.string(),
  droppedAt: z.number(),
});
export type Revision = z.infer<typeof revisionSchema>;

export const droppedSheetSchema = z.object({
  ...sheetSummarySchema.shape,
  ...revisionSchema.shape,
  term: z.string(),
  /** The versions of the published sheets that it hid when it was added. */
  publishedThen: z.optional(z.array(z.string())),
  /** The files that it replaced, the latest first. */
  earlier: z.array(revisionSchema),
});
export type DroppedSheet = z.infer<typeof droppedSheetSchema>;

export function revisionsOf(sheets: readonly DroppedSheet[]): Revision[] {
  return sheets.flatMap((sheet) => [sheet, ...sheet.earlier]);
}
