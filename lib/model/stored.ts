import * as z from "zod/mini";
import type { Attendance } from "./attendance";
import { correctionSchema } from "./catalog";
import { noticeSchema, ownExamSchema, taskSchema, termDatesSchema } from "./dates";
import { editsSchema, NO_EDITS } from "./edits";
import type { List } from "./evidence";
import { linkSchema } from "./link";
import type { DroppedSheet } from "./summary";
import { daySchema } from "./time";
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
  /** The day on which the student was first shown how the week differs from `lastSeen`. */
  toldOn: z.optional(z.string()),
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
  tasks: z.optional(z.array(taskSchema)),
});
export type OwnDates = z.infer<typeof ownDatesSchema>;

/** Retyped cells, by `placeKey`. They lie over whichever revision of the sheet is in use. */
export const correctionsSchema = z.record(z.string(), z.array(correctionSchema));
type Corrections = z.infer<typeof correctionsSchema>;

/** A schedule has one for each Google account that it was synced with. */
export const googleCalendarSchema = z.object({
  id: z.string(),
  /** The id of a schedule or a draft. Null for one of version 1, which the first schedule that fits claims. */
  owner: z.nullable(z.string()),
  /** Its term, campus, year and batch; the term alone while it has no owner. */
  scope: z.string(),
});
type GoogleCalendar = z.infer<typeof googleCalendarSchema>;

/** Someone else's link, and all that has been made of it. */
const draftSchema = z.object({
  /** The same whenever that link is opened. */
  id: z.string(),
  /** The keys of the link as it came, and as the form has changed it. */
  keys: z.array(z.string()),
  fragment: z.string(),
  edits: editsSchema,
  dates: z.array(ownDatesSchema),
  corrections: correctionsSchema,
  /** The week, where it came whole in the fragment. */
  base: z.nullable(baseWeekSchema),
  /** The student chose to work on it in the form. */
  opened: z.boolean(),
  changed: z.boolean(),
});

/** A choice in the form, which is saved once its week has loaded. */
const choiceSchema = z.object({
  key: z.string(),
  /** What was chosen: a batch, whose remembered picks then come back; picks; or a new place for my sheet. */
  of: z.enum(["batch", "picks", "sheet"]),
});

/** What one tab knows. */
export const visitSchema = z.object({
  /** The keys of links that the student made in this tab, which Back, Forward and reload never ask about. */
  own: z.array(z.string()),
  /** For each of those keys that was stored, the id of its schedule, so that Back finds the right one. */
  storedIn: z.optional(z.record(z.string(), z.string())),
  choice: z.nullable(choiceSchema),
  /** It stays when the student leaves it, for Back and Undo, until another friend's link is opened. */
  draft: z.nullable(draftSchema),
  showsDraft: z.boolean(),
  /** The id and link of the schedule in use at this tab's last step. If they differ now, another tab changed them. */
  lastInUse: z.nullable(z.string()),
});

export type Draft = z.infer<typeof draftSchema>;
export type Choice = z.infer<typeof choiceSchema>;
export type Visit = z.infer<typeof visitSchema>;

export const NEW_VISIT: Visit = { own: [], choice: null, draft: null, showsDraft: false, lastInUse: null };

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

/** What one schedule has sent to its class, or has taken from one sender's links. See lib/chat/take-news.ts. */
export const newsLogSchema = z.object({
  id: z.string(),
  /** The schedule's id. */
  owner: z.string(),
  /** A random id, which every link of one sender has. */
  sender: z.string(),
  isMine: z.boolean(),
  /** When the newest link was made, in seconds since 1970. */
  at: z.number(),
  /** `id` is an addition's, `mark` its `markOf` then, `until` its last day, and `about` a line to know it by. */
  items: z.array(z.object({ id: z.string(), mark: z.string(), until: z.string(), about: z.string() })),
});
export type NewsLog = z.infer<typeof newsLogSchema>;

export const settingsSchema = z.object({
  theme: z.enum(["system", "light", "dark"]),
  clock: z.literal([12, 24]),
  firstDay: daySchema,
  /** Whether the student keeps attendance. */
  attendance: z.optional(z.boolean()),
  /** Hints, notices and one-off jobs that are over with, by id. */
  dismissed: z.array(z.string()),
  /** The id of the group of friends that was last on show. */
  group: z.optional(z.string()),
  /** The baskets that the planner leaves out, by term, sheet and batch. */
  leftOut: z.optional(z.record(z.string(), z.array(z.string()))),
});
export type Settings = z.infer<typeof settingsSchema>;

/** What the student has made. Every tab shares it, and a backup holds it. */
export interface Saved {
  mine: Mine;
  week: WeekCache;
  configs: Config[];
  dates: OwnDates[];
  corrections: Corrections;
  /** Dropped lists. Like dropped sheets, they belong to the device. */
  lists: List[];
  calendars: GoogleCalendar[];
  groups: Group[];
  attendance: Attendance;
  newsLogs: NewsLog[];
  settings: Settings;
}

/** The part of a session that outlasts a reload. */
export interface Stored extends Saved {
  visit: Visit;
}

/** A backup file, opened and checked. */
export interface Backup {
  saved: Saved;
  /** The dropped sheets that it adds, and those here whose list of earlier files it lengthens. */
  sheets: { out: DroppedSheet[]; added: DroppedSheet[] };
}
