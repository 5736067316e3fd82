import * as z from "zod/mini";

export const sheetSummarySchema = z.object({
  /** Unique in its term and safe in a URL; a revision keeps it. */
  id: z.string(),
  /** The tab's name, which a link's `sheet` holds where one campus and year has several. */
  sheet: z.string(),
  campus: z.string(),
  year: z.number(),
  /** What a student picks from. */
  batches: z.array(z.string()),
  /** Parts of those batches, each with its batch. A link may name one, and each has a plan. */
  labGroups: z.optional(z.record(z.string(), z.string())),
  /** Changes whenever the catalog or a plan does. */
  version: z.string(),
});

export const termSummarySchema = z.object({
  id: z.string(),
  sample: z.boolean(),
  sheets: z.array(sheetSummarySchema),
});

export type SheetSummary = z.infer<typeof sheetSummarySchema>;
export type TermSummary = z.infer<typeof termSummarySchema>;
