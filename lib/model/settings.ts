import * as z from "zod/mini";
import { daySchema } from "./time";

export const settingsSchema = z.object({
  theme: z.enum(["system", "light", "dark"]),
  clock: z.literal([12, 24]),
  firstDay: daySchema,
  /** Hints, notices and one-off jobs that are over with, by id. */
  dismissed: z.array(z.string()),
});
export type Settings = z.infer<typeof settingsSchema>;
