import * as v from "valibot";
import { sheetSummarySchema } from "./summary";

const revisionSchema = v.object({
  /** The key of its record. */
  version: v.string(),
  fileName: v.string(),
  fileHash: v.string(),
  droppedAt: v.number(),
});
export type Revision = v.InferOutput<typeof revisionSchema>;

export const droppedSheetSchema = v.object({
  ...sheetSummarySchema.entries,
  ...revisionSchema.entries,
  term: v.string(),
  /** The versions of the published sheets that it hid when it was added. */
  publishedThen: v.optional(v.array(v.string())),
  /** The files that it replaced, the latest first. */
  earlier: v.array(revisionSchema),
});
export type DroppedSheet = v.InferOutput<typeof droppedSheetSchema>;

export function revisionsOf(sheets: readonly DroppedSheet[]): Revision[] {
  return sheets.flatMap((sheet) => [sheet, ...sheet.earlier]);
}
