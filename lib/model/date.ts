import { DAYS, type Day } from "./time";

export const INDIA_ZONE = "Asia/Kolkata";

/** India keeps +05:30 all year, so no zone data is needed. */
const OFFSET_MS = 330 * 60_000;

export interface IndiaNow {
  date: string;
  day: Day;
  time: string;
}

export type Moment = Pick<IndiaNow, "date" | "time">;

/** What a clock and a calendar in India show at that instant. */
export function indiaNow(instant: Date | number): IndiaNow {
  const wall = new Date(Number(instant) + OFFSET_MS).toISOString();
  const date = wall.slice(0, 10);
  return { date, day: weekdayOf(date), time: wall.slice(11, 16) };
}

export function instantOf(date: string, time: string): Date {
  return new Date(Date.parse(`${date}T${time}Z`) - OFFSET_MS);
}

export interface HalfYear extends DateRange {
  /** The term that is taught in it: "EVEN26" from January, "ODD26" from July. */
  term: string;
}

export function halfYearOf(date: string): HalfYear {
  const year = date.slice(0, 4);
  return date.slice(5) < "07"
    ? { term: `EVEN${year.slice(2)}`, from: `${year}-01-01`, to: `${year}-06-30` }
    : { term: `ODD${year.slice(2)}`, from: `${year}-07-01`, to: `${year}-12-31` };
}

/** Null for a term that is not named after its half-year. */
export function halfYearOfTerm(term: string): HalfYear | null {
  const [, half, year] = /^(ODD|EVEN)(\d\d)$/.exec(term) ?? [];
  return year ? halfYearOf(`20${year}-${half === "ODD" ? "07" : "01"}-01`) : null;
}

/** January to May, or July to November. Null for a term that is not named after its half-year. */
export function teachingMonths(term: string): DateRange | null {
  const half = halfYearOfTerm(term);
  return half && { from: half.from, to: addDays(`${half.to.slice(0, 8)}01`, -1) };
}

// Dates are "2026-01-26" strings. The arithmetic is done in UTC and the names are our own, so that
// neither the host's time zone nor its locale data can make a server and a browser disagree.

const DAY_MS = 86_400_000;

export const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
] as const;

/** Both ends count. */
export interface DateRange {
  from: string;
  to: string;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Negative where `to` is the earlier one. */
export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function eachDate(from: string, to: string): string[] {
  return Array.from({ length: Math.max(0, daysBetween(from, to) + 1) }, (_, days) => addDays(from, days));
}

export function contains({ from, to }: DateRange, date: string): boolean {
  return from <= date && date <= to;
}

export function weekdayOf(date: string): Day {
  return DAYS[(new Date(date).getUTCDay() + 6) % 7]!;
}

export function startOfWeek(date: string, firstDay: Day = "Monday"): string {
  return addDays(date, -((DAYS.indexOf(weekdayOf(date)) - DAYS.indexOf(firstDay) + 7) % 7));
}

export function startOfMonth(date: string): string {
  return `${date.slice(0, 8)}01`;
}

export function endOfMonth(date: string): string {
  return addDays(startOfMonth(addDays(startOfMonth(date), 31)), -1);
}

/** A day that the other month lacks becomes its last: 31 January and a month is 28 February. */
export function addMonths(date: string, months: number): string {
  const first = new Date(startOfMonth(date));
  first.setUTCMonth(first.getUTCMonth() + months);
  const last = endOfMonth(first.toISOString().slice(0, 10));
  const sameDay = last.slice(0, 8) + date.slice(8);
  return sameDay < last ? sameDay : last;
}

/** The whole weeks that cover the date's month, as a month view draws them. */
export function weeksOfMonth(date: string, firstDay: Day = "Monday"): string[][] {
  const weeks: string[][] = [];
  const last = endOfMonth(date);
  for (let start = startOfWeek(startOfMonth(date), firstDay); start <= last; start = addDays(start, 7)) {
    weeks.push(eachDate(start, addDays(start, 6)));
  }
  return weeks;
}

export function dayOfMonth(date: string): number {
  return Number(date.slice(8));
}

/** short "26 Jan", medium "26 Jan 2026", weekday "Mon 26 Jan", long "Monday, 26 January 2026", month "January 2026". */
export type DateStyle = "short" | "medium" | "weekday" | "long" | "month";

export function formatDate(date: string, style: DateStyle = "medium"): string {
  const [year, month, day] = [date.slice(0, 4), MONTHS[Number(date.slice(5, 7)) - 1]!, dayOfMonth(date)];
  const short = `${day} ${month.slice(0, 3)}`;
  return {
    short,
    medium: `${short} ${year}`,
    weekday: `${weekdayOf(date).slice(0, 3)} ${short}`,
    long: `${weekdayOf(date)}, ${day} ${month} ${year}`,
    month: `${month} ${year}`,
  }[style];
}

/** "1–8 Mar 2026", "2 Jan – 8 May 2026": what both ends share is said once. */
export function formatDateRange({ from, to }: DateRange, style: "short" | "medium" = "medium"): string {
  const end = formatDate(to, style);
  if (from === to) return end;
  if (from.slice(0, 7) === to.slice(0, 7)) return `${dayOfMonth(from)}–${end}`;
  return `${formatDate(from, from.slice(0, 4) === to.slice(0, 4) ? "short" : style)} – ${end}`;
}

export function byRange(a: DateRange, b: DateRange): number {
  return daysBetween(b.from, a.from) || daysBetween(b.to, a.to);
}
