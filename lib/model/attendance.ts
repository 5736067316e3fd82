import * as z from "zod/mini";
import { wholeNumberSchema } from "@/lib/common/format";
import { classSchema } from "./catalog";
import { dateSchema, daySchema, timeSchema } from "./time";

export const MARKS = ["present", "absent", "not held"] as const;
export type Mark = (typeof MARKS)[number];

const typeSchema = classSchema.shape.type;
export type ClassType = z.infer<typeof typeSchema>;

const count = wholeNumberSchema(0);

/** Either one finds the subject again: a revision may respell the first, and a later list supply the second. */
const course = { subjectId: z.string(), fullCode: z.nullable(z.string()) };
export type Course = { subjectId: string; fullCode: string | null };

/**
 * The marks of one class at one hour, by date. Each is a fact that needs no timetable behind it: a class that is
 * later held at another hour gets a second one of these.
 */
const markedClassSchema = z.object({
  id: z.string(),
  /** The `Entry.key` of its class. */
  key: z.string(),
  ...course,
  name: z.optional(z.string()),
  type: typeSchema,
  /** The weekday whose timetable held when it was marked, by which a later day swap is noticed. */
  day: z.optional(daySchema),
  start: timeSchema,
  end: timeSchema,
  /** Version 1 kept only the hour of a class's latest mark, so the timetable's is the better guess. */
  hourIsUnsure: z.optional(z.boolean()),
  marks: z.record(dateSchema, z.enum(MARKS)),
});

/** The portal's "attended of held". It stands for every class of these types that began by that date and time. */
const portalFigureSchema = z.object({
  id: z.string(),
  ...course,
  types: z.array(typeSchema),
  date: dateSchema,
  time: timeSchema,
  attended: count,
  held: count,
  /** The portal gave only a percentage, and these are the counts nearest the timetable's that make it. */
  estimated: z.optional(z.boolean()),
});

const registerSchema = z.object({
  /** The term. */
  id: z.string(),
  classes: z.array(markedClassSchema),
  figures: z.array(portalFigureSchema),
});

export const thresholdSchema = wholeNumberSchema(1, 100);

const rulesSchema = z.object({
  /** In percent. */
  threshold: thresholdSchema,
  tutorialsApart: z.boolean(),
  labsByHour: z.boolean(),
  /**
   * Whether a class with no mark counts as attended. Each step holds for the classes that begin after its `id`, such
   * as "2026-02-03 11:00", so that a change of mind leaves the past alone. Before the first, nothing is assumed.
   */
  assumed: z.optional(z.array(z.object({ id: z.string(), present: z.boolean() }))),
});

export const attendanceSchema = z.object({ rules: rulesSchema, terms: z.array(registerSchema) });

export type MarkedClass = z.infer<typeof markedClassSchema>;
export type PortalFigure = z.infer<typeof portalFigureSchema>;
/** A student's attendance in one term, whichever of their schedules they marked it in. */
export type Register = z.infer<typeof registerSchema>;
export type Rules = z.infer<typeof rulesSchema>;
export type Attendance = z.infer<typeof attendanceSchema>;

export const NO_ATTENDANCE: Attendance = {
  rules: { threshold: 75, tutorialsApart: false, labsByHour: false },
  terms: [],
};

export const isSameCourse = (a: Course, b: Course): boolean =>
  a.subjectId === b.subjectId || (a.fullCode !== null && a.fullCode === b.fullCode);
