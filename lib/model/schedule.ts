import * as z from "zod/mini";
import { correctionSchema } from "./catalog";
import { noticeSchema, ownExamSchema, termDatesSchema } from "./dates";
import { editsSchema, NO_EDITS } from "./edits";
import { linkSchema } from "./link";
import { baseWeekSchema, weekSchema } from "./week";

/** The schedule in use: one batch, with the student's picks and edits. Its week is in the `WeekCache`. */
export const mineSchema = z.object({
  /** A config with this id is the same schedule under a name, and follows its changes. */
  id: z.string(),
  link: z.nullable(linkSchema),
  edits: editsSchema,
  /** The configs that the form has left for another batch, the latest last. Choosing that batch resumes one. */
  leftBehind: z.array(z.string()),
  /** The config whose edits are on offer to this schedule, until the student says what to bring along. */
  bringFrom: z.nullable(z.string()),
});
export type Mine = z.infer<typeof mineSchema>;
export const NO_SCHEDULE: Mine = { id: "none", link: null, edits: NO_EDITS, leftBehind: [], bringFrom: null };

export const weekCacheSchema = z.object({
  base: z.nullable(baseWeekSchema),
  /** The week as it was before a revision that the student has not yet looked at. */
  lastSeen: z.nullable(weekSchema),
});
export type WeekCache = z.infer<typeof weekCacheSchema>;

/** A schedule under Saved. */
export const configSchema = z.object({
  id: z.string(),
  name: z.string(),
  link: linkSchema,
  edits: editsSchema,
  /** Lets the week appear at once, and outlive its term on the server. */
  base: z.nullable(baseWeekSchema),
  /** The app kept and named it, when another took its place. */
  automatic: z.boolean(),
});
export type Config = z.infer<typeof configSchema>;
export type NewConfig = Omit<Config, "id" | "automatic">;

/** What the student dropped or typed for the term `id`, as changes over what is published. */
export const ownDatesSchema = z.object({
  id: z.string(),
  dates: z.nullable(termDatesSchema),
  /** The published calendar that `dates` was made over, if there was one. Version 1 did not record it. */
  over: z.optional(z.union([termDatesSchema, z.literal("unknown")])),
  exams: z.array(ownExamSchema),
  notices: z.optional(z.array(noticeSchema)),
});
export type OwnDates = z.infer<typeof ownDatesSchema>;

/** Retyped cells, by `placeKey`. They lie over whichever revision of the sheet is in use. */
export const correctionsSchema = z.record(z.string(), z.array(correctionSchema));
export type Corrections = z.infer<typeof correctionsSchema>;

/** A schedule has one for each Google account that it was synced with. */
export const googleCalendarSchema = z.object({
  id: z.string(),
  /** The id of a schedule or a draft. Null for one of version 1, which the first schedule that fits claims. */
  owner: z.nullable(z.string()),
  /** Its term, campus, year and batch; the term alone while it has no owner. */
  scope: z.string(),
});
export type GoogleCalendar = z.infer<typeof googleCalendarSchema>;
