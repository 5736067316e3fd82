import { namesOnlyStudents } from "@/lib/reading/documents/dates/written/audience";
import type { Line } from "./lines";
import type { Mark, Marks } from "./marks";
import { hasTime, MEANT_AS_DATE, MEANT_AS_TIME, NO_PAPER, SAME_AS_ABOVE, type ParsedCell } from "./parts";

/** What differs between dates and times, which are otherwise followed down a table in the same way. */
export interface Field {
  role: "date" | "time";
  isIn: (cell: ParsedCell) => boolean;
  /** Matches a failed attempt, such as "TBA" for a date. Its row must not inherit the value above. */
  meant: RegExp;
}

export const DATE: Field = { role: "date", isIn: ({ dates }) => dates.length > 0, meant: MEANT_AS_DATE };
export const TIME: Field = { role: "time", isIn: hasTime, meant: MEANT_AS_TIME };

/** The cells of a row that head columns with dates, or with times. */
export function headingsIn({ cells, isHeader, columns }: Line, { isIn }: Field): ParsedCell[] {
  const couldHead = ({ rest }: ParsedCell): boolean =>
    namesOnlyStudents(rest) || MEANT_AS_TIME.test(rest) || MEANT_AS_DATE.test(rest);
  if (cells.filter(DATE.isIn).length === 1 || !(isHeader || cells.every(couldHead))) return [];
  const found = cells.filter(
    (cell) => isIn(cell) && (isHeader || !cell.rest) && (cell.role ?? "papers") === "papers",
  );
  if (found.length < (isHeader ? 1 : 2)) return [];
  const isTaken = ({ col, role }: ParsedCell): boolean =>
    role === "unread" ||
    columns.some((column) => column.col === col && ["code", "name", "date", "time"].includes(column.role));
  // An unreadable heading is kept too, or its column would take the heading to its left.
  return cells.filter((cell) => cell.col >= found[0]!.col && !isTaken(cell));
}

/** Cells with no paper between them say one thing together, as "FN", "10:00" and "12:00" do. */
function runsOf(cells: ParsedCell[], papers: ParsedCell[]): ParsedCell[][] {
  const runs: ParsedCell[][] = [];
  for (const cell of cells) {
    const last = runs.at(-1)?.at(-1);
    const isSecondColumn = cell.role !== undefined && cell.role !== "end" && cell.role === last?.role;
    if (!last || isSecondColumn || papers.some(({ col }) => last.col < col && col < cell.col))
      runs.push([cell]);
    else runs.at(-1)!.push(cell);
  }
  return runs.filter(([first]) => first!.role !== "end");
}

/** The dates, or the times, that a row states for itself and the rows below it. */
export function statedIn<Value>(
  { cells, columns }: Line,
  papers: ParsedCell[],
  { role, isIn, meant }: Field,
  marks: Marks<Value>,
  valueOf: (run: ParsedCell[]) => Value | string,
): Mark<Value>[] {
  const isBand = papers.length === 0;
  const hasColumn = columns.some((column) => column.role === role);
  const isInColumn = (cell: ParsedCell): boolean => cell.role === role || marks.hasCellIn(cell.col);

  function counts(cell: ParsedCell): boolean {
    if (cell.role === role || cell.role === "end") return true;
    if (isBand) return !cell.rest || !hasColumn;
    // Under a heading, a paper's own date or time is for that paper alone.
    return !hasColumn && !(papers.includes(cell) && marks.hasHeadings);
  }

  function isFailedAttempt(cell: ParsedCell): boolean {
    if (papers.includes(cell))
      return role === "date" && isInColumn(cell) && /\b20\d\d\b|\bTB[AD]\b/.test(cell.rest);
    if (cell.weekday || DATE.isIn(cell) || TIME.isIn(cell) || NO_PAPER.test(cell.text)) return false;
    return isBand ? (isInColumn(cell) || marks.hasBand) && meant.test(cell.text) : isInColumn(cell);
  }

  const stated = cells
    .filter(({ own, text }) => own && !SAME_AS_ABOVE.test(text) && /[\p{L}\d]/u.test(text))
    .filter((cell) => (isIn(cell) ? counts(cell) : isFailedAttempt(cell)));
  return runsOf(stated, papers).map((run) => ({
    col: run[0]!.col,
    value: valueOf(run),
    kind: isBand && !isInColumn(run[0]!) ? "band" : "cell",
  }));
}
