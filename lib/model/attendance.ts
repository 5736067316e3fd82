import * as z from "zod/mini";
import { classSchema } from "./catalog";
import { dateSchema, timeSchema } from "./time";

export const MARKS = ["present", "absent", "not held"] as const;
export type Mark = (typeof MARKS)[number];

const typeSchema = classSchema.shape.type;
export type ClassType = z.infer<typeof typeSchema>;

const count = z.int().check(z.gte(0));

/** Either one finds the subject again: a revision may respell the first, and a later list supply the second. */
const course = { subjectId: z.string(), fullCode: z.nullable(z.string()) };
export type Course = { subjectId: string; fullCode: string | null };

/** One class's marks by date, with enough of the class to count them once it has left the timetable. */
const markedClassSchema = z.object({
  ...course,
  /** The class's lasting id. */
  id: z.string(),
  type: typeSchema,
  start: timeSchema,
  end: timeSchema,
  marks: z.record(dateSchema, z.enum(MARKS)),
});

/** The portal's "attended of held". It stands for every class of these types that began by that date and time. */
const portalFigureSchema = z.object({
  ...course,
  types: z.array(typeSchema),
  date: dateSchema,
  time: timeSchema,
  attended: count,
  held: count,
});

const registerSchema = z.object({
  /** The term. */
  id: z.string(),
  classes: z.array(markedClassSchema),
  figures: z.array(portalFigureSchema),
});

export const thresholdSchema = z.int().check(z.gte(1), z.lte(100));

const rulesSchema = z.object({
  /** In percent. */
  threshold: thresholdSchema,
  tutorialsApart: z.boolean(),
  labsByHour: z.boolean(),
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
