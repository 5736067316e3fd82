import * as z from "zod/mini";
import { classSchema, courseQuestionSchema, noteSchema } from "./catalog";
import { termDatesSchema } from "./dates";
import { linkSchema } from "./link";
import { dateSchema } from "./time";

const weekClassSchema = z.object({
  ...classSchema.shape,
  /** Its course's full code, by which its exam is found. */
  fullCode: z.nullable(z.string()),
  /** Full names where the sheet gives them. */
  teacherNames: z.array(z.string()),
  /** Set on each group of a section choice that is still open; the groups of one choice share it. */
  undecided: z.nullable(z.string()),
});

export const weekSchema = z.object({
  classes: z.array(weekClassSchema),
  /** What a student should check: what the week seems to lack, and the guessed and unread cells that may concern it. */
  notes: z.array(noteSchema),
  /** Codes in the link that the sheet does not have. */
  unknownCodes: z.array(z.string()),
  /** Those about its classes, answered or not. */
  questions: z.optional(z.array(courseQuestionSchema)),
});

export type WeekClass = z.infer<typeof weekClassSchema>;
export type Week = z.infer<typeof weekSchema>;

/** One student's classes in one revision of their sheet. */
export interface WeekRevision {
  /** The day from which it holds; null for the first. */
  date: string | null;
  classes: WeekClass[];
}

/** A week before edits, with all that it takes to show it while its sheet is not at hand. */
export const baseWeekSchema = z.object({
  /** In its plainest form, with its term. */
  link: linkSchema,
  /** "carried": it came whole, in a link or from the older app, and there is no sheet behind it. */
  origin: z.enum(["published", "dropped", "carried"]),
  sample: z.boolean(),
  /** The sheet's version. */
  version: z.string(),
  /** The day from which its revision holds. */
  asOf: z.optional(dateSchema),
  week: weekSchema,
  /** Whether the batch has electives to pick from. */
  hasElectives: z.boolean(),
  /** Its elective groups from which nothing is picked, but for those that few students take. */
  unpicked: z.optional(z.array(z.string())),
  /** As published. */
  dates: z.nullable(termDatesSchema),
});
export type BaseWeek = z.infer<typeof baseWeekSchema>;
