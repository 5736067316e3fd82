import * as v from "valibot";

export const sheetSummarySchema = v.object({
  /** Unique in its term and safe in a URL; a revision keeps it. */
  id: v.string(),
  /** The tab's name, which a link's `sheet` holds where one campus and year has several. */
  sheet: v.string(),
  campus: v.string(),
  year: v.number(),
  /** What a student picks from. */
  batches: v.array(v.string()),
  /** Parts of those batches, each with its batch. A link may name one, and each has a plan. */
  labGroups: v.optional(v.record(v.string(), v.string())),
  /** Changes whenever the catalog or a plan does. */
  version: v.string(),
});

export const termSummarySchema = v.object({
  id: v.string(),
  sample: v.boolean(),
  sheets: v.array(sheetSummarySchema),
  /** Changes whenever its dates or exams do. Absent for the sample, whose dates follow the day. */
  datesVersion: v.optional(v.string()),
});

/** What the publisher has set for this site. */
const siteSettingsSchema = v.object({
  googleClientId: v.optional(v.string()),
  /** Where students report a wrong class: a mailto: or https: address. */
  reportTo: v.optional(v.string()),
});

export const termListSchema = v.object({
  terms: v.array(termSummarySchema),
  settings: v.optional(siteSettingsSchema),
});
export type TermList = v.InferOutput<typeof termListSchema>;
export type SiteSettings = v.InferOutput<typeof siteSettingsSchema>;

export type SheetSummary = v.InferOutput<typeof sheetSummarySchema>;
export type TermSummary = v.InferOutput<typeof termSummarySchema>;
