import * as z from "zod/mini";
import { isSameCampus } from "./campus";
import type { Place } from "./link";
import { dateSchema, daySchema, timeSchema } from "./time";

/** The students that a separate calendar or a notice is for. What is left out does not narrow it. */
export const audienceSchema = z.object({
  /** As the file has it, such as "MBA Semester 4". */
  label: z.string(),
  campus: z.optional(z.string()),
  year: z.optional(z.number()),
  /** In place of `campus`, where there are several: B.Tech is taught in both sectors. */
  campuses: z.optional(z.array(z.string())),
  /** In place of `year`, where there are several. */
  years: z.optional(z.array(z.number())),
});
export type Audience = z.infer<typeof audienceSchema>;

/** Equal for two audiences that name the same students. */
export function audienceKey({ campus, year, campuses, years }: Audience = { label: "" }): string {
  return JSON.stringify([campus ? [campus] : campuses, year ? [year] : years]).toUpperCase();
}

/** No audience is everyone. A sheet whose campus or year is unknown fits no audience that names one. */
export function fitsSheet(audience: Audience | undefined, sheet: Pick<Place, "campus" | "year">): boolean {
  const campuses = audience?.campus ? [audience.campus] : audience?.campuses;
  const years = audience?.year ? [audience.year] : audience?.years;
  return (
    (campuses?.some((campus) => isSameCampus(campus, sheet.campus)) ?? true) &&
    (years?.some((year) => year === sheet.year) ?? true)
  );
}

/** Narrowest first: a holiday inside a break gives the day its name. */
export const CLOSURE_KINDS = ["holiday", "exams", "break"] as const;

const period = { name: z.string(), from: dateSchema, to: dateSchema };
const closureSchema = z.object({ ...period, kind: z.enum(CLOSURE_KINDS) });
const termEventSchema = z.object(period);

/** What is announced during the term: a holiday, a day with another's timetable, or a few words. */
export const noticeSchema = z.object({
  from: dateSchema,
  to: dateSchema,
  kind: z.enum(["holiday", "follows", "notice"]),
  /** With `follows`: the weekday whose timetable holds. */
  follows: z.optional(daySchema),
  note: z.string(),
  audience: z.optional(audienceSchema),
});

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
  /** On a week's dates: the notices for its sheet, then the student's own. Of two for one day, the later holds. */
  notices: z.optional(z.array(noticeSchema)),
  /** The term has notices and no calendar. The first and last day then say nothing: ask `knownDates`. */
  unknown: z.optional(z.literal(true)),
});

export const examSchema = z.object({
  /** The subject's code as the schedule has it; empty where it gives none. */
  code: z.string(),
  name: z.string(),
  date: dateSchema,
  start: timeSchema,
  /** JIIT's schedules give only the start. */
  end: z.nullable(timeSchema),
  /** The semesters whose students write it, where the schedule says. */
  semesters: z.optional(z.array(z.number())),
  /** Added or corrected by the student, and so theirs whatever its code. */
  typed: z.optional(z.boolean()),
});

/** A paper that the student typed, corrected or opened in a file. */
export const ownExamSchema = z.object({
  ...examSchema.shape,
  room: z.optional(z.string()),
  seat: z.optional(z.string()),
  note: z.optional(z.string()),
  /** The published papers that the student edited, as they were then. If one is moved later, its new time wins. */
  was: z.optional(z.array(examSchema)),
  /** The student removed the papers in `was`. */
  removed: z.optional(z.boolean()),
  /** Stored by version 1, which kept a copy of the whole date sheet. */
  copied: z.optional(z.boolean()),
});

/** An assignment, a lab file or the like. */
export const taskSchema = z.object({
  id: z.string(),
  subjectId: z.string(),
  title: z.string(),
  /** When it is due. With `next`, the day on which it was set. */
  date: dateSchema,
  /** It is due at the subject's first class of this type after this time of `date`, wherever that class moves. */
  next: z.optional(z.object({ type: z.enum(["L", "T", "P"]), after: timeSchema })),
  done: z.optional(z.boolean()),
});
export type Task = z.infer<typeof taskSchema>;

export const termCalendarSchema = z.object({
  dates: z.nullable(termDatesSchema),
  exams: z.array(examSchema),
  /** Calendars for some sheets alone, such as a programme's or a late intake's. */
  separate: z.optional(z.array(z.object({ audience: audienceSchema, dates: termDatesSchema }))),
  notices: z.optional(z.array(noticeSchema)),
});

export type TermCalendar = z.infer<typeof termCalendarSchema>;
export type TermNotice = z.infer<typeof noticeSchema>;
export type Closure = z.infer<typeof closureSchema>;
export type TermEvent = z.infer<typeof termEventSchema>;
export type TermDates = z.infer<typeof termDatesSchema>;
export type OwnExam = z.infer<typeof ownExamSchema>;
export type Exam = z.infer<typeof examSchema>;
