import * as z from "zod/mini";

const sectionSchema = z.object({
  /** What links hold: short, without commas or spaces, and built to outlast a revision. Unique in the plan, but for lab groups. */
  id: z.string(),
  label: z.string(),
  classIds: z.array(z.string()),
});

/** Groups that could each be the student's, who usually attends one. */
const sectionChoiceSchema = z.object({
  type: z.enum(["L", "T", "P"]),
  sections: z.array(sectionSchema),
  /** The sections are the batch's lab groups. Every such choice has the same ids, so one answer settles all. */
  labGroups: z.optional(z.boolean()),
});

const offerSchema = z.object({
  subjectId: z.string(),
  /** Core comes unasked; an elective is open to the batch; any other subject can still be added by hand. */
  role: z.enum(["core", "elective", "other"]),
  basket: z.nullable(z.string()),
  /** What taking the subject brings in any case. */
  classIds: z.array(z.string()),
  choices: z.array(sectionChoiceSchema),
  /** What the subject seems to lack for this batch, as a sentence. */
  incomplete: z.optional(z.string()),
});

/** What a creator gives for one batch: an offer for each subject of the sheet. */
export const planSchema = z.object({
  /** Null where the sheet names no batches. */
  batch: z.nullable(z.string()),
  offers: z.array(offerSchema),
  /** Source cells that no class came from, and that may be this batch's. */
  unreadSources: z.array(z.string()),
  /** What the core week seems to lack beside those of the other batches, as a sentence. */
  incomplete: z.optional(z.string()),
});

export type Section = z.infer<typeof sectionSchema>;
export type SectionChoice = z.infer<typeof sectionChoiceSchema>;
export type Offer = z.infer<typeof offerSchema>;
export type Plan = z.infer<typeof planSchema>;
