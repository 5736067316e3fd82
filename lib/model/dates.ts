import * as z from "zod/mini";
import { dateSchema, timeSchema } from "./time";

/** Narrowest first: a holiday inside a break gives the day its name. */
export const CLOSURE_KINDS = ["holiday", "exams", "break"] as const;

const period = { name: z.string(), from: dateSchema, to: dateSchema };
const closureSchema = z.object({ ...period, kind: z.enum(CLOSURE_KINDS) });
const termEventSchema = z.object(period);

/** Every range includes its last day. */
export const termDatesSchema = z.object({
  firstDay: dateSchema,
  /** Null where first-years start with everyone else. */
  firstYearsFirstDay: z.nullable(dateSchema),
  lastDay: dateSchema,
  /** These cancel classes. */
  closures: z.array(closureSchema),
  /** The rest of the academic calendar, which cancels nothing. */
  events: z.array(termEventSchema),
});

export const examSchema = z.object({
  /** The subject's code as the schedule has it; empty where it gives none. */
  code: z.string(),
  name: z.string(),
  date: dateSchema,
  start: timeSchema,
  /** JIIT's schedules give only the start. */
  end: z.nullable(timeSchema),
  /** Added or corrected by the student, and so theirs whatever its code. */
  typed: z.optional(z.boolean()),
});

export const termCalendarSchema = z.object({
  dates: z.nullable(termDatesSchema),
  exams: z.array(examSchema),
});

export type TermCalendar = z.infer<typeof termCalendarSchema>;
export type Closure = z.infer<typeof closureSchema>;
export type TermEvent = z.infer<typeof termEventSchema>;
export type TermDates = z.infer<typeof termDatesSchema>;
export type Exam = z.infer<typeof examSchema>;
