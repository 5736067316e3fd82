import * as v from "valibot";
import { classFactsSchema } from "./catalog";
import { dateSchema, timeSchema } from "./time";

/** How an edit finds its class again, in any revision. */
export const classRefSchema = v.object({
  uid: v.nullable(v.string()),
  was: classFactsSchema,
  /** The week's other classes of that subject and type, without which a lone survivor would pass for this one. */
  siblings: v.array(classFactsSchema),
});
export type ClassRef = v.InferOutput<typeof classRefSchema>;

const fieldsSchema = v.object({
  date: dateSchema,
  start: timeSchema,
  end: timeSchema,
  room: v.nullable(v.string()),
  note: v.string(),
});
export type DatedFields = v.InferOutput<typeof fieldsSchema>;

/** What becomes of one class on one date. An extra class names the class that it is like. */
export const dateChangeSchema = v.object({
  id: v.string(),
  ...classRefSchema.entries,
  kind: v.picklist(["cancelled", "changed", "extra"]),
  /** The date on which the timetable has the class, or that of an extra one. */
  date: dateSchema,
  /** Only what differs from the weekly class. `date` is the one that it is moved to. */
  changes: v.partial(fieldsSchema),
});
export type DateChange = v.InferOutput<typeof dateChangeSchema>;

/** A class's lasting id and the date: the same through edits and revisions, and wherever it is moved to. */
export const datedId = (key: string, date: string): string => `${key}@${date}`;
