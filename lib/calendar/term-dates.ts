import { CLOSURE_KINDS, type Closure, type TermDates } from "@/lib/model/dates";
import { contains } from "./date";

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
