import * as v from "valibot";
import { classSchema } from "./catalog";
import { dateSchema, timeSchema } from "./time";

export const MARKS = ["present", "absent", "not held"] as const;
export type Mark = (typeof MARKS)[number];

const typeSchema = classSchema.entries.type;
export type ClassType = v.InferOutput<typeof typeSchema>;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** Either one finds the subject again: a revision may respell the first, and a later list supply the second. */
const course = { subjectId: v.string(), fullCode: v.nullable(v.string()) };
export type Course = { subjectId: string; fullCode: string | null };

/** One class's marks by date, with enough of the class to count them once it has left the timetable. */
const markedClassSchema = v.object({
  ...course,
  /** The class's lasting id. */
  id: v.string(),
  type: typeSchema,
  start: timeSchema,
  end: timeSchema,
  marks: v.record(dateSchema, v.picklist(MARKS)),
});

/** The portal's "attended of held". It stands for every class of these types that began by that date and time. */
const portalFigureSchema = v.object({
  ...course,
  types: v.array(typeSchema),
  date: dateSchema,
  time: timeSchema,
  attended: count,
  held: count,
});

const registerSchema = v.object({
  /** The term. */
  id: v.string(),
  classes: v.array(markedClassSchema),
  figures: v.array(portalFigureSchema),
});

export const thresholdSchema = v.pipe(count, v.minValue(1), v.maxValue(100));

const rulesSchema = v.object({
  /** In percent. */
  threshold: thresholdSchema,
  tutorialsApart: v.boolean(),
  labsByHour: v.boolean(),
});

export const attendanceSchema = v.object({ rules: rulesSchema, terms: v.array(registerSchema) });

export type MarkedClass = v.InferOutput<typeof markedClassSchema>;
export type PortalFigure = v.InferOutput<typeof portalFigureSchema>;
/** A student's attendance in one term, whichever of their schedules they marked it in. */
export type Register = v.InferOutput<typeof registerSchema>;
export type Rules = v.InferOutput<typeof rulesSchema>;
export type Attendance = v.InferOutput<typeof attendanceSchema>;

export const NO_ATTENDANCE: Attendance = {
  rules: { threshold: 75, tutorialsApart: false, labsByHour: false },
  terms: [],
};

export const isSameCourse = (a: Course, b: Course): boolean =>
  a.subjectId === b.subjectId || (a.fullCode !== null && a.fullCode === b.fullCode);
