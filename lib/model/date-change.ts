import * as z from "zod/mini";
import { classFactsSchema } from "./catalog";
import { dateSchema, timeSchema } from "./time";

/** How an edit finds its class again, in any revision. */
export const classRefSchema = z.object({
  uid: z.nullable(z.string()),
  was: classFactsSchema,
  /** The week's other classes of that subject and type, without which a lone survivor would pass for this one. */
  siblings: z.array(classFactsSchema),
});
export type ClassRef = z.infer<typeof classRefSchema>;

const fieldsSchema = z.object({
  date: dateSchema,
  start: timeSchema,
  end: timeSchema,
  room: z.nullable(z.string()),
  note: z.string(),
});
export type DatedFields = z.infer<typeof fieldsSchema>;

/** What becomes of one class on one date. An extra class names the class that it is like. */
export const dateChangeSchema = z.object({
  id: z.string(),
  ...classRefSchema.shape,
  kind: z.enum(["cancelled", "changed", "extra"]),
  /** The date on which the timetable has the class, or that of an extra one. */
  date: dateSchema,
  /** Only what differs from the weekly class. `date` is the one that it is moved to. */
  changes: z.partial(fieldsSchema),
});
export type DateChange = z.infer<typeof dateChangeSchema>;

/** A class's lasting id and the date: the same through edits and revisions, and wherever it is moved to. */
export const datedId = (key: string, date: string): string => `${key}@${date}`;
