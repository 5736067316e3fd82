import * as z from "zod/mini";
import { dateSchema, timeSchema } from "@/lib/schedule/time";
import { contains } from "./date";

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

export type Closure = z.infer<typeof closureSchema>;
export type TermEvent = z.infer<typeof termEventSchema>;
export type TermDates = z.infer<typeof termDatesSchema>;
export type Exam = z.infer<typeof examSchema>;

/** The dates as one year of study has them: `firstDay` is that year's. */
export function datesForYear(dates: TermDates, year: number | null): TermDates {
  const firstDay = (year === 1 && dates.firstYearsFirstDay) || dates.firstDay;
  return { ...dates, firstDay, firstYearsFirstDay: null };
}

export function closureOn(dates: TermDates | null, date: string): Closure | null {
  const closures = dates?.closures.filter((closure) => contains(closure, date)) ?? [];
  return closures.sort((a, b) => CLOSURE_KINDS.indexOf(a.kind) - CLOSURE_KINDS.indexOf(b.kind))[0] ?? null;
}

/** Why no class is held on the date, or null on a teaching day. Unknown dates cancel nothing. */
export function whyNoClasses(dates: TermDates | null, date: string): string | null {
  if (!dates) return null;
  const closure = closureOn(dates, date);
  if (closure) return closure.name;
  if (date < dates.firstDay) return "Classes have not begun";
  return date > dates.lastDay ? "Classes are over" : null;
}

/** "T1 exams", where the date is in an exam week. */
export function examRoundOn(dates: TermDates | null, date: string): string | null {
  return dates?.closures.find((closure) => closure.kind === "exams" && contains(closure, date))?.name ?? null;
}
