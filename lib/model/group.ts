import * as z from "zod/mini";
import { editsSchema } from "./edits";
import { linkSchema } from "./link";
import { baseWeekSchema } from "./week";

const memberSchema = z.object({
  id: z.string(),
  /** Empty where none was given. */
  name: z.string(),
  /** Their week is made from it afresh, so that it follows revisions. */
  link: linkSchema,
  edits: editsSchema,
  /** Only a week that came with no sheet behind it. */
  base: z.nullable(baseWeekSchema),
});
export type Member = z.infer<typeof memberSchema>;

/** Friends whose weeks are compared. */
export const groupSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** My week is no copy: it is whichever schedule is in use. */
  withMe: z.boolean(),
  members: z.array(memberSchema),
});
export type Group = z.infer<typeof groupSchema>;
