import * as z from "zod/mini";
import { sheetSummarySchema } from "@/lib/terms/summary";
import { defineFormat } from "./format";
import { defineStore } from "./store";

const revisionSchema = z.object({
  /** The key of its record. */
  version: z.string(),
  fileName: z.string(),
  fileHash: z.string(),
  droppedAt: z.number(),
});
export type Revision = z.infer<typeof revisionSchema>;

const droppedSheetSchema = z.extend(sheetSummarySchema, {
  ...revisionSchema.shape,
  term: z.string(),
  /** The files that it replaced, the latest first. */
  earlier: z.array(revisionSchema),
});
export type DroppedSheet = z.infer<typeof droppedSheetSchema>;

/** The sheets that the student dropped. Each one's content is a record under its `version`. */
export const droppedStore = defineStore<DroppedSheet[]>({
  name: "dropped",
  format: defineFormat(z.array(droppedSheetSchema)),
  initial: [],
});

export function revisionsOf(sheets: readonly DroppedSheet[]): Revision[] {
  return sheets.flatMap((sheet) => [sheet, ...sheet.earlier]);
}

export interface Place {
  term: string | null;
  campus: string | null;
  year: number | null;
}

/** Equal for a sheet and its revisions, dropped or published. */
export function placeKey({ term, campus, year }: Place): string {
  return [term, campus, year].join("/").toUpperCase();
}
