import * as z from "zod/mini";
import { daySchema } from "./time";

export const settingsSchema = z.object({
  theme: z.enum(["system", "light", "dark"]),
  clock: z.literal([12, 24]),
  firstDay: daySchema,
  /** Whether the student keeps attendance. */
  attendance: z.optional(z.boolean()),
  /** Hints, notices and one-off jobs that are over with, by id. */
  dismissed: z.array(z.string()),
  /** The id of the group of friends that was last on show. */
  group: z.optional(z.string()),
  /** The baskets that the planner leaves out, by term, sheet and batch. */
  leftOut: z.optional(z.record(z.string(), z.array(z.string()))),
});
export type Settings = z.infer<typeof settingsSchema>;
