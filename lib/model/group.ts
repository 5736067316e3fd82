import * as v from "valibot";
import { editsSchema } from "./edits";
import { linkSchema } from "./link";
import { baseWeekSchema } from "./week";

const memberSchema = v.object({
  id: v.string(),
  /** Empty where none was given. */
  name: v.string(),
  /** Their week is made from it afresh, so that it follows revisions. */
  link: linkSchema,
  edits: editsSchema,
  /** Only a week that came with no sheet behind it. */
  base: v.nullable(baseWeekSchema),
});
export type Member = v.InferOutput<typeof memberSchema>;

/** Friends whose weeks are compared. */
export const groupSchema = v.object({
  id: v.string(),
  name: v.string(),
  /** My week is no copy: it is whichever schedule is in use. */
  withMe: v.boolean(),
  members: v.array(memberSchema),
});
export type Group = v.InferOutput<typeof groupSchema>;
