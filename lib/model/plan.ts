import * as z from "zod/mini";

const sectionSchema = z.object({
  /** What links hold: unique in the plan, short, without commas or spaces, and built to outlast a revision. */
  id: z.string(),
  label: z.string(),
  classIds: z.array(z.string()),
});

/** Groups that could each be the student's, who attends one. */
const sectionChoiceSchema = z.object({
  type: z.enum(["L", "T", "P"]),
  sections: z.array(sectionSchema),
});

const offerSchema = z.object({
  subjectId: z.string(),
  /** Core comes unasked; an elective is open to the batch; any other subject can still be added by hand. */
  role: z.enum(["core", "elective", "other"]),
  basket: z.nullable(z.string()),
  /** What taking the subject brings in any case. */
  classIds: z.array(z.string()),
  choices: z.array(sectionChoiceSchema),
});

/** What a creator gives for one batch: an offer for each subject of the sheet. */
export const planSchema = z.object({
  /** Null where the sheet names no batches. */
  batch: z.nullable(z.string()),
  offers: z.array(offerSchema),
  /** Source cells that no class came from, and that may be this batch's. */
  unreadSources: z.array(z.string()),
});

export type Section = z.infer<typeof sectionSchema>;
export type SectionChoice = z.infer<typeof sectionChoiceSchema>;
export type Offer = z.infer<typeof offerSchema>;
export type Plan = z.infer<typeof planSchema>;
