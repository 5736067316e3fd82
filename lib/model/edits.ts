import * as z from "zod/mini";
import { upsert } from "@/lib/common/lists";
import { classFactsSchema } from "./catalog";
import { customEventSchema, fieldsSchema } from "./entry";
import { dateSchema, daySchema } from "./time";

/** How an edit finds its class again, in any revision. */
const classRefSchema = z.object({
  uid: z.nullable(z.string()),
  was: classFactsSchema,
  /** The week's other classes of that subject and type, without which a lone survivor would pass for this one. */
  siblings: z.array(classFactsSchema),
});
export type ClassRef = z.infer<typeof classRefSchema>;

const weeklyChangesSchema = z.partial(z.object({ ...fieldsSchema.shape, day: daySchema }));
export type WeeklyChanges = z.infer<typeof weeklyChangesSchema>;

/** What the student did to a class on one day. It lies over what they had done before. */
const laterEditSchema = z.object({
  changes: weeklyChangesSchema,
  /** The fields that are again as the sheet has them. */
  restored: z.optional(z.array(z.string())),
  deleted: z.optional(z.boolean()),
});
export type LaterEdit = z.infer<typeof laterEditSchema>;

/** All weekly edits of one class. `changes` and `deleted` hold from the term's start. */
const classEditSchema = z.object({
  id: z.string(),
  ...classRefSchema.shape,
  /** Only what the student changed, so that a revision's other changes come through. */
  changes: weeklyChangesSchema,
  deleted: z.boolean(),
  /** By the date from which each holds. */
  later: z.optional(z.record(dateSchema, laterEditSchema)),
});
export type ClassEdit = z.infer<typeof classEditSchema>;

/** What becomes of one class on one date. An extra class names the class that it is like. */
export const dateChangeSchema = z.object({
  id: z.string(),
  ...classRefSchema.shape,
  kind: z.enum(["cancelled", "changed", "extra"]),
  /** The date on which the timetable has the class, or that of an extra one. */
  date: dateSchema,
  /** Only what differs from the weekly class. `date` is the one that it is moved to. */
  changes: z.partial(z.object({ date: dateSchema, ...fieldsSchema.shape })),
});
export type DateChange = z.infer<typeof dateChangeSchema>;

/** A class's lasting id and the date: the same through edits and revisions, and wherever it is moved to. */
export const datedId = (key: string, date: string): string => `${key}@${date}`;

/** What the student calls the subject with this id. What is left out follows the timetable. */
const givenNameSchema = z.object({
  id: z.string(),
  name: z.optional(z.string()),
  shortName: z.optional(z.string()),
  /** Without it `name` only fills a gap, and gives way once a document names the subject. */
  always: z.optional(z.boolean()),
});
export type GivenName = z.infer<typeof givenNameSchema>;

export const editsSchema = z.object({
  classes: z.array(classEditSchema),
  events: z.array(customEventSchema),
  names: z.array(givenNameSchema),
  /** Changes to single dates, and extra classes. */
  dated: z.array(dateChangeSchema),
  /** The Monday of a week that the student says is odd. Calendar weeks alternate from it, through breaks too. */
  oddWeek: z.optional(dateSchema),
});
export type Edits = z.infer<typeof editsSchema>;

export const NO_EDITS: Edits = { classes: [], events: [], names: [], dated: [] };

export function countEdits({ classes, events, names, dated, oddWeek }: Edits): number {
  return classes.length + events.length + names.length + dated.length + (oddWeek ? 1 : 0);
}

export const joinEdits = (mine: Edits, more: Edits): Edits => ({
  ...mine,
  ...more,
  classes: more.classes.reduce(upsert, mine.classes),
  events: more.events.reduce(upsert, mine.events),
  names: more.names.reduce(upsert, mine.names),
  dated: more.dated.reduce(upsert, mine.dated),
});
