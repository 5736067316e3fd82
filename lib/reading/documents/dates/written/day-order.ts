import { parseIfValid } from "@/lib/common/format";
import { dateSchema } from "@/lib/model/time";
import { contains, daysBetween, formatDate, weekdayOf, type DateRange } from "@/lib/model/date";
import type { FoundDates, WrittenDate } from "./dates";

/** Dates as one cell has them, with what a message needs. */
export interface DateCell {
  found: FoundDates;
  /** "Row 7 (Optics)". */
  place: string;
  /** What its title or its column's heading speaks of. */
  period: DateRange | null;
}

/** A test's papers are within this many days. */
const TEST_DAYS = 21;
/** A leap year, to try a date that has none. */
const ANY_YEAR = 2000;

export function isoOf({ day, month }: WrittenDate, year: number): string | undefined {
  return parseIfValid(dateSchema, [year, month, day].map((part) => String(part).padStart(2, "0")).join("-"));
}

export const swapped = (date: WrittenDate): WrittenDate =>
  date.numeric ? { ...date, day: date.month, month: date.day } : date;

/** Stops the reading: either guess could put an exam or a holiday on the wrong day. */
export function ambiguous(fileName: string, { place, found }: DateCell, why: string, fix: string): Error {
  return new Error(`${fileName}: ${place} has the date “${found.text}”, ${why}. ${fix}`);
}

interface Readings {
  cell: DateCell;
  dayFirst: string | undefined;
  monthFirst: string | undefined;
}

function readingsOf(cell: DateCell, date: WrittenDate): Readings {
  const year = date.year ?? Number(cell.period?.to.slice(0, 4) ?? ANY_YEAR);
  const [dayFirst, monthFirst] = [isoOf(date, year), isoOf(swapped(date), year)];
  const fits = (iso: string | undefined): boolean => !!iso && weekdayOf(iso) === date.weekday;
  if (date.year === null || !dayFirst || fits(dayFirst) === fits(monthFirst))
    return { cell, dayFirst, monthFirst };
  return {
    cell,
    dayFirst: fits(dayFirst) ? dayFirst : undefined,
    monthFirst: fits(monthFirst) ? monthFirst : undefined,
  };
}

function spreadOf(dates: (string | undefined)[]): number {
  const sorted = dates.filter((date) => date !== undefined).sort();
  return daysBetween(sorted[0]!, sorted.at(-1)!);
}

function eitherWay(fileName: string, { cell, dayFirst, monthFirst }: Readings): Error {
  const other = formatDate(monthFirst!, "medium");
  const why = dayFirst
    ? `which could be ${formatDate(dayFirst)} or ${other}`
    : "which reads only with the month first, unlike other dates in the file";
  return ambiguous(fileName, cell, why, `Write the month as a word, such as ${other}, and try again.`);
}

/**
 * Dates are read day first, unless a cell such as 05/26/2026 proves otherwise: that cell is returned. Throws
 * where the file has both orders, or where day first would put the dates far from their title or from each
 * other.
 */
export function proofOfMonthFirst(
  fileName: string,
  cells: DateCell[],
  isDateSheet: boolean,
): DateCell | null {
  const all = cells
    .flatMap((cell) => [cell.found.from, cell.found.to].map((date) => readingsOf(cell, date)))
    .filter(({ dayFirst, monthFirst }) => dayFirst ?? monthFirst);
  const proof = all.find(({ dayFirst }) => !dayFirst);
  const hasDayFirst = all.some(({ monthFirst }) => !monthFirst);
  const open = all.find(({ dayFirst, monthFirst }) => dayFirst && monthFirst && dayFirst !== monthFirst);
  if (proof && hasDayFirst) throw eitherWay(fileName, proof);
  if (hasDayFirst || !open) return proof?.cell ?? null;

  const asDayFirst = spreadOf(all.map(({ dayFirst, monthFirst }) => dayFirst ?? monthFirst));
  const asMonthFirst = spreadOf(all.map(({ monthFirst }) => monthFirst));
  if (proof && asMonthFirst <= asDayFirst) return proof.cell;
  if (proof) throw eitherWay(fileName, proof);
  const suitsTitle = (order: "dayFirst" | "monthFirst"): boolean =>
    all.every((readings) => readings.cell.period && contains(readings.cell.period, readings[order]!));
  const isScattered = isDateSheet && asDayFirst > TEST_DAYS && asMonthFirst <= TEST_DAYS;
  const isDoubtful =
    suitsTitle("dayFirst") === suitsTitle("monthFirst") ? isScattered : suitsTitle("monthFirst");
  if (isDoubtful) throw eitherWay(fileName, open);
  return null;
}
