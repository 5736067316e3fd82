import * as v from "valibot";
import { correctionSchema } from "./catalog";
import { noticeSchema, ownExamSchema, termDatesSchema } from "./dates";
import { editsSchema, NO_EDITS } from "./edits";
import { linkSchema } from "./link";
import { baseWeekSchema, weekSchema } from "./week";

/** The schedule in use: one batch, with the student's picks and edits. Its week is in the `WeekCache`. */
export const mineSchema = v.object({
  /** A config with this id is the same schedule under a name, and follows its changes. */
  id: v.string(),
  link: v.nullable(linkSchema),
  edits: editsSchema,
  /** The configs that the form has left for another batch, the latest last. Choosing that batch resumes one. */
  leftBehind: v.array(v.string()),
  /** The config whose edits are on offer to this schedule, until the student says what to bring along. */
  bringFrom: v.nullable(v.string()),
});
export type Mine = v.InferOutput<typeof mineSchema>;
export const NO_SCHEDULE: Mine = { id: "none", link: null, edits: NO_EDITS, leftBehind: [], bringFrom: null };

export const weekCacheSchema = v.object({
  base: v.nullable(baseWeekSchema),
  /** The week as it was before a revision that the student has not yet looked at. */
  lastSeen: v.nullable(weekSchema),
});
export type WeekCache = v.InferOutput<typeof weekCacheSchema>;

/** A schedule under Saved. */
export const configSchema = v.object({
  id: v.string(),
  name: v.string(),
  link: linkSchema,
  edits: editsSchema,
  /** Lets the week appear at once, and outlive its term on the server. */
  base: v.nullable(baseWeekSchema),
  /** The app kept and named it, when another took its place. */
  automatic: v.boolean(),
});
export type Config = v.InferOutput<typeof configSchema>;
export type NewConfig = Omit<Config, "id" | "automatic">;

/** What the student dropped or typed for the term `id`, as changes over what is published. */
export const ownDatesSchema = v.object({
  id: v.string(),
  dates: v.nullable(termDatesSchema),
  /** The published calendar that `dates` was made over, if there was one. Version 1 did not record it. */
  over: v.optional(v.union([termDatesSchema, v.literal("unknown")])),
  exams: v.array(ownExamSchema),
  notices: v.optional(v.array(noticeSchema)),
});
export type OwnDates = v.InferOutput<typeof ownDatesSchema>;

/** Retyped cells, by `placeKey`. They lie over whichever revision of the sheet is in use. */
export const correctionsSchema = v.record(v.string(), v.array(correctionSchema));
export type Corrections = v.InferOutput<typeof correctionsSchema>;

/** A schedule has one for each Google account that it was synced with. */
export const googleCalendarSchema = v.object({
  id: v.string(),
  /** The id of a schedule or a draft. Null for one of version 1, which the first schedule that fits claims. */
  owner: v.nullable(v.string()),
  /** Its term, campus, year and batch; the term alone while it has no owner. */
  scope: v.string(),
});
export type GoogleCalendar = v.InferOutput<typeof googleCalendarSchema>;
