import * as v from "valibot";
import { daySchema } from "./time";

export const settingsSchema = v.object({
  theme: v.picklist(["system", "light", "dark"]),
  clock: v.picklist([12, 24]),
  firstDay: daySchema,
  /** Whether the student keeps attendance. */
  attendance: v.optional(v.boolean()),
  /** Hints, notices and one-off jobs that are over with, by id. */
  dismissed: v.array(v.string()),
});
export type Settings = v.InferOutput<typeof settingsSchema>;
