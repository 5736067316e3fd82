import * as v from "valibot";
import { editsSchema } from "./edits";
import { correctionsSchema, ownDatesSchema } from "./schedule";
import { baseWeekSchema } from "./week";

/** Someone else's link, and all that has been made of it. */
const draftSchema = v.object({
  /** The same whenever that link is opened. */
  id: v.string(),
  /** The keys of the link as it came, and as the form has changed it. */
  keys: v.array(v.string()),
  fragment: v.string(),
  edits: editsSchema,
  dates: v.array(ownDatesSchema),
  corrections: correctionsSchema,
  /** The week, where it came whole in the fragment. */
  base: v.nullable(baseWeekSchema),
  /** The student chose to work on it in the form. */
  opened: v.boolean(),
  changed: v.boolean(),
});

/** A choice in the form, which is saved once its week has loaded. */
const choiceSchema = v.object({
  key: v.string(),
  /** What was chosen: a batch, whose remembered picks then come back; picks; or a new place for my sheet. */
  of: v.picklist(["batch", "picks", "sheet"]),
});

/** What one tab knows. */
export const visitSchema = v.object({
  /** The keys of links that the student made in this tab, which Back, Forward and reload never ask about. */
  own: v.array(v.string()),
  choice: v.nullable(choiceSchema),
  /** It stays when the student leaves it, for Back and Undo, until another friend's link is opened. */
  draft: v.nullable(draftSchema),
  showsDraft: v.boolean(),
  /** Which schedule was in use, with which picks, when this tab last looked. */
  saw: v.nullable(v.string()),
});

export type Draft = v.InferOutput<typeof draftSchema>;
export type Choice = v.InferOutput<typeof choiceSchema>;
export type Visit = v.InferOutput<typeof visitSchema>;

export const NEW_VISIT: Visit = { own: [], choice: null, draft: null, showsDraft: false, saw: null };
