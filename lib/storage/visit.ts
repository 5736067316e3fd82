import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { editsSchema } from "@/lib/model/edits";
import { baseWeekSchema } from "@/lib/model/week";
import { defineStore } from "./store";

/** Someone else's link, and what has been made of it, unsaved. */
const draftSchema = z.object({
  /** The keys of the link as it came, and as the form has changed it. */
  keys: z.array(z.string()),
  fragment: z.string(),
  edits: editsSchema,
  carried: z.nullable(baseWeekSchema),
  /** The student chose to work on it in the form. */
  opened: z.boolean(),
});

const visitSchema = z.object({
  /** The keys of links that the student made in this tab, which Back, Forward and reload never ask about. */
  own: z.array(z.string()),
  draft: z.nullable(draftSchema),
  /** The key of the stored schedule when this tab last saw it. */
  saw: z.optional(z.string()),
});

export type Draft = z.infer<typeof draftSchema>;
export type Visit = z.infer<typeof visitSchema>;

export const visitStore = defineStore<Visit>({
  name: "visit",
  format: defineFormat(visitSchema),
  initial: { own: [], draft: null },
  perTab: true,
});
