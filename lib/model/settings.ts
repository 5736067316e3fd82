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
  /** The id of the group of friends that was last on show. */
  group: v.optional(v.string()),
  /** The baskets that the planner leaves out, by term, sheet and batch. */
  leftOut: v.optional(v.record(v.string(), v.array(v.string()))),
});
export type Settings = v.InferOutput<typeof settingsSchema>;
