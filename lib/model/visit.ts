import * as z from "zod/mini";
import { editsSchema } from "./edits";
import { correctionsSchema, ownDatesSchema } from "./schedule";
import { baseWeekSchema } from "./week";

/** Someone else's link, and all that has been made of it. */
const draftSchema = z.object({
  /** The same whenever that link is opened. */
  id: z.string(),
  /** The keys of the link as it came, and as the form has changed it. */
  keys: z.array(z.string()),
  fragment: z.string(),
  edits: editsSchema,
  dates: z.array(ownDatesSchema),
  corrections: correctionsSchema,
  /** The week, where it came whole in the fragment. */
  base: z.nullable(baseWeekSchema),
  /** The student chose to work on it in the form. */
  opened: z.boolean(),
  changed: z.boolean(),
});

/** A choice in the form, which is saved once its week has loaded. */
const choiceSchema = z.object({
  key: z.string(),
  /** What was chosen: a batch, whose remembered picks then come back; picks; or a new place for my sheet. */
  of: z.enum(["batch", "picks", "sheet"]),
});

/** What one tab knows. */
export const visitSchema = z.object({
  /** The keys of links that the student made in this tab, which Back, Forward and reload never ask about. */
  own: z.array(z.string()),
  /** For each of those keys that was stored, the id of its schedule, so that Back finds the right one. */
  storedIn: z.optional(z.record(z.string(), z.string())),
  choice: z.nullable(choiceSchema),
  /** It stays when the student leaves it, for Back and Undo, until another friend's link is opened. */
  draft: z.nullable(draftSchema),
  showsDraft: z.boolean(),
  /** The id and link of the schedule in use at this tab's last step. If they differ now, another tab changed them. */
  lastInUse: z.nullable(z.string()),
});

export type Draft = z.infer<typeof draftSchema>;
export type Choice = z.infer<typeof choiceSchema>;
export type Visit = z.infer<typeof visitSchema>;

export const NEW_VISIT: Visit = { own: [], choice: null, draft: null, showsDraft: false, lastInUse: null };
