import { endOfMonth, halfYearOf, type DateRange, type HalfYear } from "@/lib/model/date";
import { findDates, MONTH, monthOf, textAround } from "./dates";

/** May 2026, Jan-Jun 2025, Dec 2025 - Jan 2026. */
const MONTHS = new RegExp(
  String.raw`\b(?:(${MONTH})[ ,]*(?:20\d\d)? ?(?:[-–/]|to) ?)?(${MONTH})[ ,.-]*(?:20|['’])(\d\d)\b`,
  "i",
);
/** 2024-25, 2024 – 2025. */
const SESSION = /\b20(\d\d) ?[-–/] ?(?:20)?(\d\d)\b/;
const SEASON = /\b(odd|even)(?:\b|(?=sem|\d))(?:[ '’-]{0,2}([2-9]\d)\b)?/i;

const firstOf = (year: number, month: number): string => `${year}-${String(month).padStart(2, "0")}-01`;

/** Drops full dates: in a title they are the day of issue, and say little of the period that it covers. */
const withoutDates = (text: string): string =>
  textAround(
    text,
    findDates(text).filter(
      ({ text: date }) => /^\d|^\w+ \d\d?\b/.test(date) && /\d{4}|\d\W\d+\W\d/.test(date),
    ),
  ).join(" ");

function sessionOf(text: string): number | null {
  const [, first, second] = SESSION.exec(text) ?? [];
  return Number(second) === Number(first) + 1 ? 2000 + Number(first) : null;
}

/** The term of "Even Semester 2025" or "Odd Sem 2024-25". */
export function termNamed(title: string): HalfYear | null {
  const text = withoutDates(title);
  const season = SEASON.exec(text);
  if (!season || (/\bodd\b/i.test(text) && /\beven\b/i.test(text))) return null;
  const isOdd = season[1]!.toLowerCase() === "odd";
  const session = sessionOf(text);
  const year = session
    ? session + Number(!isOdd)
    : Number(season[2]?.padStart(4, "20") ?? /20\d\d/.exec(text.slice(season.index) + text)?.[0]);
  return year ? halfYearOf(firstOf(year, isOdd ? 7 : 1)) : null;
}

/** The period that a title or heading names. With `wholeTerm`, a single month such as "May 2026" is ignored. */
export function periodOf(title: string, wholeTerm = false): DateRange | null {
  const text = withoutDates(title);
  const [, first, last, shortYear] = MONTHS.exec(text) ?? [];
  if (last && (first || !wholeTerm)) {
    const [from, to, year] = [monthOf(first ?? last), monthOf(last), 2000 + Number(shortYear)];
    return { from: firstOf(year - Number(from > to), from), to: endOfMonth(firstOf(year, to)) };
  }
  const session = sessionOf(text);
  const year = /\b20\d\d\b/.exec(`${text} ${title}`)?.[0];
  return (
    termNamed(title) ??
    (session ? { from: `${session}-07-01`, to: `${session + 1}-06-30` } : null) ??
    (year ? { from: `${year}-01-01`, to: `${year}-12-31` } : null)
  );
}
