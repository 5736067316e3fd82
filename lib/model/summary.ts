import * as z from "zod/mini";
import { dateSchema } from "./time";

const batches = {
  /** What a student picks from. */
  batches: z.array(z.string()),
  /** Parts of those batches, each with its batch. A link may name one, and each has a plan. */
  labGroups: z.optional(z.record(z.string(), z.string())),
};

const revisionSummarySchema = z.object({
  /** Null for the first, which holds from the term's start. */
  date: z.nullable(dateSchema),
  version: z.string(),
  /** Given while it is still to come, for a static site's readers on that day. */
  ...z.partial(z.object(batches)).shape,
});

/** A sheet, as the revision in force has it. */
export const sheetSummarySchema = z.object({
  /** Unique in its term and safe in a URL; a revision keeps it. */
  id: z.string(),
  /** The tab's name, which a link's `sheet` holds where one campus and year has several. */
  sheet: z.string(),
  campus: z.string(),
  year: z.number(),
  ...batches,
  /** Changes whenever the catalog or a plan does. */
  version: z.string(),
  /** The day from which it holds, or on which it was published. */
  asOf: z.optional(dateSchema),
  /** Where there are several: each that holds on some day, the oldest first. */
  revisions: z.optional(z.array(revisionSummarySchema)),
});

export const termSummarySchema = z.object({
  id: z.string(),
  sample: z.boolean(),
  sheets: z.array(sheetSummarySchema),
  /** Changes whenever its dates or exams do. Absent for the sample, whose dates follow the day. */
  datesVersion: z.optional(z.string()),
});

/** What the publisher has set for this site. */
const siteSettingsSchema = z.object({
  googleClientId: z.optional(z.string()),
  /** Where students report a wrong class: a mailto: or https: address. */
  reportTo: z.optional(z.string()),
});

export const termListSchema = z.object({
  terms: z.array(termSummarySchema),
  /** Terms that are published, but damaged. */
  unavailable: z.optional(z.array(z.string())),
  settings: z.optional(siteSettingsSchema),
});
export type TermList = z.infer<typeof termListSchema>;
export type SiteSettings = z.infer<typeof siteSettingsSchema>;

export type SheetSummary = z.infer<typeof sheetSummarySchema>;
export type TermSummary = z.infer<typeof termSummarySchema>;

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
