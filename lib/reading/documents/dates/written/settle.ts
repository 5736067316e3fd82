import { groupBy } from "@/lib/common/lists";
import { addDays, contains, formatDate, formatDateRange, weekdayOf, type DateRange } from "@/lib/model/date";
import type { WrittenDate } from "./dates";
import { ambiguous, isoOf, proofOfMonthFirst, swapped, type DateCell } from "./day-order";

/** A term's dates start before its months and end after them, as supplementary exams do. */
const OVERRUN_DAYS = 62;
/** A year that looks mistyped is corrected only if that puts the date this close to the others. */
const NEAR_DAYS = 21;
/** Without a title, how far from the middle date the others may be. */
const REACH_DAYS = { calendar: 240, exams: 120 };

/** The days that a cell means, or why it means none. */
export type ResolvedDays = DateRange | { problem: string };

const widened = ({ from, to }: DateRange, days: number): DateRange => ({
  from: addDays(from, -days),
  to: addDays(to, days),
});

/** The days within a range that have the date's day and month. */
function daysWithin(date: WrittenDate, range: DateRange): string[] {
  const [first, last] = [Number(range.from.slice(0, 4)), Number(range.to.slice(0, 4))];
  return Array.from({ length: last - first + 1 }, (_, at) => isoOf(date, first + at) ?? [])
    .flat()
    .filter((day) => contains(range, day));
}

interface Expected {
  /** Where dates are expected. */
  period: DateRange | null;
  /** From the first to the last of the dates that are there. */
  others: DateRange | null;
}

/** A heading counts only if most dates under it agree: titles are copied from last year's file. */
function expectedOf(heading: DateRange | null, days: string[], reach: number): Expected {
  const within = (period: DateRange): string[] =>
    days.filter((day) => contains(widened(period, OVERRUN_DAYS), day));
  const middle = days[days.length >> 1];
  if (!middle) return { period: heading, others: null };
  const period = [heading, widened({ from: middle, to: middle }, reach)].find(
    (range) => range && within(range).length * 2 > days.length,
  );
  const agreeing = period ? within(period) : [];
  return { period: period ?? null, others: period ? { from: agreeing[0]!, to: agreeing.at(-1)! } : null };
}

function dayOf(date: WrittenDate, { period, others }: Expected, stop: () => Error): string | undefined {
  if (date.year === null) {
    if (!isoOf(date, 2000)) return undefined;
    const ranges = period ? [period, widened(period, OVERRUN_DAYS)] : [];
    const days = ranges.map((range) => daysWithin(date, range)).find((found) => found.length > 0);
    if (days?.length !== 1) throw stop();
    return days[0];
  }
  const day = isoOf(date, date.year);
  if (!day || !period || !others || contains(widened(period, OVERRUN_DAYS), day)) return day;
  const mended = daysWithin(date, widened(others, NEAR_DAYS)).filter(
    (other) => !date.weekday || weekdayOf(other) === date.weekday,
  );
  return mended.length === 1 ? mended[0] : day;
}

/** The start of "28 Dec - 03 Jan 2025" takes its year from the end. */
function startOf(from: WrittenDate, end: string): WrittenDate {
  return {
    ...from,
    year: from.year ?? Number(end.slice(0, 4)) - Number(from.month > Number(end.slice(5, 7))),
  };
}

function resolveCell(fileName: string, cell: DateCell, expected: Expected, notes: string[]): ResolvedDays {
  const { found, place } = cell;
  const stop = (): Error =>
    ambiguous(fileName, cell, "with no year that the title settles", "Add the year to it, and try again.");
  const to = dayOf(found.to, expected, stop);
  const from = to && (found.from === found.to ? to : dayOf(startOf(found.from, to), expected, stop));
  if (!from || !to) return { problem: `“${found.text}” is not a real date` };
  if (to < from) return { problem: `“${found.text}” ends before it starts` };
  const ends = [[found.from, from] as const, [found.to, to] as const];
  const range = formatDateRange({ from, to });
  if (ends.some(([{ year }, day]) => year !== null && !day.startsWith(String(year)))) {
    notes.push(
      `${place} has “${found.text}”, in another year than the dates around it. It was read as ${range}.`,
    );
  } else if (
    expected.period &&
    ![from, to].every((day) => contains(widened(expected.period!, OVERRUN_DAYS), day))
  ) {
    notes.push(`${place} has “${found.text}”, far from the dates around it. It was kept: check its year.`);
  }
  const [written, day] = ends.find(([{ weekday }, iso]) => weekday && weekday !== weekdayOf(iso)) ?? [];
  if (written && day) {
    notes.push(
      `${place} is listed for a ${written.weekday}, but its date is ${formatDate(day, "long")}. The date was used.`,
    );
  }
  return { from, to };
}

function monthFirst(cell: DateCell): DateCell {
  const from = swapped(cell.found.from);
  const to = cell.found.to === cell.found.from ? from : swapped(cell.found.to);
  return { ...cell, found: { ...cell.found, from, to } };
}

/** Reads a table's dates together: only all of them show the order of day and month, or a missing or wrong year. */
export function resolveDates(
  fileName: string,
  cells: DateCell[],
  kind: keyof typeof REACH_DAYS,
  notes: string[],
): Map<DateCell, ResolvedDays> {
  const proof = proofOfMonthFirst(fileName, cells, kind === "exams");
  if (proof) notes.push(`The dates were read with the month first, as “${proof.found.text}” must be.`);
  const resolved = new Map<DateCell, ResolvedDays>();
  for (const group of groupBy(cells, ({ period }) => `${period?.from} ${period?.to}`).values()) {
    const read = proof ? group.map(monthFirst) : group;
    const days = read.flatMap(({ found: { to } }) => (to.year && isoOf(to, to.year)) || []).sort();
    const expected = expectedOf(group[0]!.period, days, REACH_DAYS[kind]);
    group.forEach((cell, at) => resolved.set(cell, resolveCell(fileName, read[at]!, expected, notes)));
  }
  return resolved;
}
