import * as v from "valibot";
import { dateSchema } from "./time";

const batches = {
  /** What a student picks from. */
  batches: v.array(v.string()),
  /** Parts of those batches, each with its batch. A link may name one, and each has a plan. */
  labGroups: v.optional(v.record(v.string(), v.string())),
};

const revisionSummarySchema = v.object({
  /** Null for the first, which holds from the term's start. */
  date: v.nullable(dateSchema),
  version: v.string(),
  /** Given while it is still to come, for a static site's readers on that day. */
  ...v.partial(v.object(batches)).entries,
});

/** A sheet, as the revision in force has it. */
export const sheetSummarySchema = v.object({
  /** Unique in its term and safe in a URL; a revision keeps it. */
  id: v.string(),
  /** The tab's name, which a link's `sheet` holds where one campus and year has several. */
  sheet: v.string(),
  campus: v.string(),
  year: v.number(),
  ...batches,
  /** Changes whenever the catalog or a plan does. */
  version: v.string(),
  /** The day from which it holds, or on which it was published. */
  asOf: v.optional(dateSchema),
  /** Where there are several: each that holds on some day, the oldest first. */
  revisions: v.optional(v.array(revisionSummarySchema)),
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
  /** Terms that are published, but damaged. */
  unavailable: v.optional(v.array(v.string())),
  settings: v.optional(siteSettingsSchema),
});
export type TermList = v.InferOutput<typeof termListSchema>;
export type SiteSettings = v.InferOutput<typeof siteSettingsSchema>;

export type SheetSummary = v.InferOutput<typeof sheetSummarySchema>;
export type TermSummary = v.InferOutput<typeof termSummarySchema>;
