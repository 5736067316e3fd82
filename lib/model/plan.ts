import * as v from "valibot";

const sectionSchema = v.object({
  /** What links hold: short, without commas or spaces, and built to outlast a revision. Unique in the plan, but for lab groups. */
  id: v.string(),
  label: v.string(),
  classIds: v.array(v.string()),
});

/** Groups that could each be the student's, who usually attends one. */
const sectionChoiceSchema = v.object({
  type: v.picklist(["L", "T", "P"]),
  sections: v.array(sectionSchema),
  /** The sections are the batch's lab groups. Every such choice has the same ids, so one answer settles all. */
  labGroups: v.optional(v.boolean()),
});

const offerSchema = v.object({
  subjectId: v.string(),
  /** Core comes unasked; an elective is open to the batch; any other subject can still be added by hand. */
  role: v.picklist(["core", "elective", "other"]),
  basket: v.nullable(v.string()),
  /** What taking the subject brings in any case. */
  classIds: v.array(v.string()),
  choices: v.array(sectionChoiceSchema),
  /** What the subject seems to lack for this batch, as a sentence. */
  incomplete: v.optional(v.string()),
});

/** What a creator gives for one batch: an offer for each subject of the sheet. */
export const planSchema = v.object({
  /** Null where the sheet names no batches. */
  batch: v.nullable(v.string()),
  offers: v.array(offerSchema),
  /** Source cells that no class came from, and that may be this batch's. */
  unreadSources: v.array(v.string()),
  /** What the core week seems to lack beside those of the other batches, as a sentence. */
  incomplete: v.optional(v.string()),
});

export type Section = v.InferOutput<typeof sectionSchema>;
export type SectionChoice = v.InferOutput<typeof sectionChoiceSchema>;
export type Offer = v.InferOutput<typeof offerSchema>;
export type Plan = v.InferOutput<typeof planSchema>;
