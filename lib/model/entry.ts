import * as z from "zod/mini";
import type { DateChange } from "./date-change";
import { dateSchema, daySchema, timeSchema, type Slot } from "./time";
import type { WeekClass } from "./week";

export const ENTRY_TYPES = ["L", "T", "P", "C"] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];
export const TYPE_NAMES: Record<EntryType, string> = { L: "Lecture", T: "Tutorial", P: "Lab", C: "Event" };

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

export const customEventSchema = z.object({
  id: z.string(),
  name: z.string(),
  start: timeSchema,
  end: timeSchema,
  room: z.nullable(z.string()),
  color: z.enum(COLORS),
  note: z.string(),
  repeat: repeatSchema,
});
export type CustomEvent = z.infer<typeof customEventSchema>;

/** One line of the edited schedule, a class or an event: what views and exports work from. */
export interface Entry {
  /** The class's uid or the event's id. Edits and revisions do not change it. */
  key: string;
  /** Grows with each revision of the class. */
  revision: number;
  name: string;
  type: EntryType;
  start: string;
  end: string;
  /** A class is weekly, on one day. One that is extra, or moved to another date, is there once. */
  repeat: Repeat;
  /** The first and last day on which a weekly class is like this, where a revision changed it. */
  since?: string;
  until?: string;
  /** Those to single dates of a weekly class. */
  dateChanges?: DateChange[];
  /** On a date: the change that made it what it is there. */
  change?: DateChange;
  room: string | null;
  /** Full names where the sheet gives them. */
  teachers: string[];
  color: Color;
  /** The student's own. */
  note: string;
  /** The sheet's, such as "odd weeks". */
  remark?: string;
  /** The class as the sheet has it; null for an event. */
  origin: WeekClass | null;
  edited: boolean;
  /** Set on each group of a section choice that is still open; the groups of one choice share it. */
  undecided: string | null;
}

/** An entry on one weekday. */
export interface PlacedEntry extends Entry, Slot {}
