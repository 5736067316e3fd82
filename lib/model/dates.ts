import * as v from "valibot";
import { audienceSchema } from "./audience";
import { dateSchema, daySchema, timeSchema } from "./time";

/** Narrowest first: a holiday inside a break gives the day its name. */
export const CLOSURE_KINDS = ["holiday", "exams", "break"] as const;

const period = { name: v.string(), from: dateSchema, to: dateSchema };
const closureSchema = v.object({ ...period, kind: v.picklist(CLOSURE_KINDS) });
const termEventSchema = v.object(period);

/** What is announced during the term: a holiday, a day with another's timetable, or a few words. */
export const noticeSchema = v.object({
  from: dateSchema,
  to: dateSchema,
  kind: v.picklist(["holiday", "follows", "notice"]),
  /** With `follows`: the weekday whose timetable holds. */
  follows: v.optional(daySchema),
  note: v.string(),
  audience: v.optional(audienceSchema),
});

/** Every range includes its last day. */
export const termDatesSchema = v.object({
  firstDay: dateSchema,
  /** Null where first-years start with everyone else. */
  firstYearsFirstDay: v.nullable(dateSchema),
  lastDay: dateSchema,
  /** These cancel classes. */
  closures: v.array(closureSchema),
  /** The rest of the academic calendar, which cancels nothing. */
  events: v.array(termEventSchema),
  /** On a week's dates: the notices for its sheet, then the student's own. Of two for one day, the later holds. */
  notices: v.optional(v.array(noticeSchema)),
  /** The term has notices and no calendar. The first and last day then say nothing: ask `knownDates`. */
  unknown: v.optional(v.literal(true)),
});

export const examSchema = v.object({
  /** The subject's code as the schedule has it; empty where it gives none. */
  code: v.string(),
  name: v.string(),
  date: dateSchema,
  start: timeSchema,
  /** JIIT's schedules give only the start. */
  end: v.nullable(timeSchema),
  /** The semesters whose students write it, where the schedule says. */
  semesters: v.optional(v.array(v.number())),
  /** Added or corrected by the student, and so theirs whatever its code. */
  typed: v.optional(v.boolean()),
});

/** A paper that the student typed, corrected or opened in a file. */
export const ownExamSchema = v.object({
  ...examSchema.entries,
  room: v.optional(v.string()),
  seat: v.optional(v.string()),
  note: v.optional(v.string()),
  /** The listed papers that it stands for, as they were then. */
  was: v.optional(v.array(examSchema)),
  /** It stands for them by hiding them. */
  removed: v.optional(v.boolean()),
  /** Stored by version 1, which kept a copy of the whole date sheet. */
  copied: v.optional(v.boolean()),
});

export const termCalendarSchema = v.object({
  dates: v.nullable(termDatesSchema),
  exams: v.array(examSchema),
  /** Calendars for some sheets alone, such as a programme's or a late intake's. */
  separate: v.optional(v.array(v.object({ audience: audienceSchema, dates: termDatesSchema }))),
  notices: v.optional(v.array(noticeSchema)),
});

export type TermCalendar = v.InferOutput<typeof termCalendarSchema>;
export type TermNotice = v.InferOutput<typeof noticeSchema>;
export type Closure = v.InferOutput<typeof closureSchema>;
export type TermEvent = v.InferOutput<typeof termEventSchema>;
export type TermDates = v.InferOutput<typeof termDatesSchema>;
export type OwnExam = v.InferOutput<typeof ownExamSchema>;
export type Exam = v.InferOutput<typeof examSchema>;
