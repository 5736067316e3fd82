import * as v from "valibot";
import { classSchema, courseQuestionSchema, noteSchema } from "./catalog";
import { termDatesSchema } from "./dates";
import { linkSchema } from "./link";
import { dateSchema } from "./time";

const weekClassSchema = v.object({
  ...classSchema.entries,
  /** Its course's full code, by which its exam is found. */
  fullCode: v.nullable(v.string()),
  /** Full names where the sheet gives them. */
  teacherNames: v.array(v.string()),
  /** Set on each group of a section choice that is still open; the groups of one choice share it. */
  undecided: v.nullable(v.string()),
});

export const weekSchema = v.object({
  classes: v.array(weekClassSchema),
  /** What a student should check: what the week seems to lack, and the guessed and unread cells that may concern it. */
  notes: v.array(noteSchema),
  /** Codes in the link that the sheet does not have. */
  unknownCodes: v.array(v.string()),
  /** Those about its classes, answered or not. */
  questions: v.optional(v.array(courseQuestionSchema)),
});

export type WeekClass = v.InferOutput<typeof weekClassSchema>;
export type Week = v.InferOutput<typeof weekSchema>;

/** One student's classes in one revision of their sheet. */
export interface WeekRevision {
  /** The day from which it holds; null for the first. */
  date: string | null;
  classes: WeekClass[];
}

/** A week before edits, with all that it takes to show it while its sheet is not at hand. */
export const baseWeekSchema = v.object({
  /** In its plainest form, with its term. */
  link: linkSchema,
  /** "carried": it came whole, in a link or from the older app, and there is no sheet behind it. */
  origin: v.picklist(["published", "dropped", "carried"]),
  sample: v.boolean(),
  /** The sheet's version. */
  version: v.string(),
  /** The day from which its revision holds. */
  asOf: v.optional(dateSchema),
  week: weekSchema,
  /** Whether the batch has electives to pick from. */
  hasElectives: v.boolean(),
  /** As published. */
  dates: v.nullable(termDatesSchema),
});
export type BaseWeek = v.InferOutput<typeof baseWeekSchema>;
