import * as z from "zod/mini";
import type { DateChange } from "./edits";
import { dateSchema, daySchema, timeSchema, type Slot } from "./time";
import type { WeekClass } from "./week";

export const ENTRY_TYPES = ["L", "T", "P", "C"] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];
export const TYPE_NAMES: Record<EntryType, string> = { L: "Lecture", T: "Tutorial", P: "Lab", C: "Event" };

/** "Lecture", to follow a name. Undefined for "Physics Lab", which says what it is. */
export const typeAfter = (name: string, type: EntryType): string | undefined =>
  type === "P" && /\blab\b/i.test(name) ? undefined : TYPE_NAMES[type];

export const COLORS = [
  "amber",
  "teal",
  "violet",
  "rose",
  "sky",
  "lime",
  "orange",
  "indigo",
  "orchid",
  "slate",
] as const;
export type Color = (typeof COLORS)[number];
/** For a new event, and where classes are shown apart from anyone's week. In a week, each subject has a colour. */
export const TYPE_COLORS: Record<EntryType, Color> = { L: "amber", T: "teal", P: "violet", C: "rose" };

const repeatSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("once"), date: dateSchema }),
  z.object({ kind: z.literal("daily") }),
  z.object({ kind: z.literal("weekly"), days: z.array(daySchema).check(z.minLength(1)) }),
  /** On the date's day of the month, from that date on; a month without that day is skipped. */
  z.object({ kind: z.literal("monthly"), date: dateSchema }),
]);
export type Repeat = z.infer<typeof repeatSchema>;

/**
 * What a student can change about a class or an event, for every week or for one date. A new field goes here, as
 * `z.optional`, so that stored edits still open. It stays on the device until `FIELDS_IN_LINKS` lists it.
 */
export const fieldsSchema = z.object({
  name: z.string(),
  type: z.enum(ENTRY_TYPES),
  start: timeSchema,
  end: timeSchema,
  room: z.nullable(z.string()),
  color: z.enum(COLORS),
  note: z.string(),
});
export type Fields = z.infer<typeof fieldsSchema>;
export const FIELD_NAMES = Object.keys(fieldsSchema.shape) as (keyof Fields)[];

/** What each kind of link may carry: my schedule with its edits, a comparison of friends, or a change to one date. */
export const FIELDS_IN_LINKS = {
  schedule: ["name", "type", "start", "end", "room", "color", "note"],
  comparison: ["name", "type", "start", "end", "room", "color"],
  change: ["start", "end", "room", "note"],
} satisfies Record<string, (keyof Fields)[]>;

/** The editable fields alone, of an entry or a form. */
export function fieldsOf(source: Fields): Fields {
  return Object.fromEntries(FIELD_NAMES.map((field) => [field, source[field]])) as Fields;
}

export const customEventSchema = z.object({
  id: z.string(),
  ...z.omit(fieldsSchema, { type: true }).shape,
  repeat: repeatSchema,
  /** The first and last day on which it repeats like this. Without them it holds for the whole term. */
  since: z.optional(dateSchema),
  until: z.optional(dateSchema),
});
export type CustomEvent = z.infer<typeof customEventSchema>;

/** When a weekly class is held, where its cell says so. One that is extra, or moved to a date, has none. */
export interface ClassDates extends Pick<WeekClass, "firstDate" | "lastDate" | "weeks"> {
  /** With `weeks`: `Edits.oddWeek`. Until the student has said, the class shows every week. */
  oddWeek?: string;
}

/** One line of the edited schedule, a class or an event: what views and exports work from. */
export interface Entry extends Fields, ClassDates {
  /** The class's uid or the event's id. Edits and revisions do not change it. */
  key: string;
  /** "DAA", for where `name` has no room. Ten characters at most, and no other subject of the week has it. */
  shortName: string;
  /** Grows with each revision of the class. */
  revision: number;
  /** A class is weekly, on one day. One that is extra, or moved to another date, is there once. */
  repeat: Repeat;
  /** The first and last day on which it is like this, where a revision or an edit changed it. */
  since?: string;
  until?: string;
  /** The changes to single dates of a weekly class, which `expand` applies. */
  dateChanges?: DateChange[];
  /** On a date: the change that made it what it is there. */
  change?: DateChange;
  /** Full names where the sheet gives them. */
  teachers: string[];
  /** The sheet's own words, such as "odd weeks". `note` is the student's. */
  remark?: string;
  /** The class as the sheet has it; null for an event. */
  origin: WeekClass | null;
  edited: boolean;
  /** Set on each group of a section choice that is still open; the groups of one choice share it. */
  undecided: string | null;
}

/** An entry on one weekday. */
export interface PlacedEntry extends Entry, Slot {}
