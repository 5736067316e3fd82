import { groupBy } from "@/lib/common/group-by";
import type { Day } from "@/lib/model/time";
import { placeOf } from "../table";
import { quoted } from "../wording";
import { namesOnlyStudents } from "../written/audience";
import { findCodes, findFullCodes } from "../written/codes";
import type { FoundDates } from "../written/dates";
import type { Sitting } from "../written/times";
import type { Line } from "./lines";
import { inferPaperColumns } from "./paper-columns";
import { papersOf, type Paper } from "./papers";
import { couldBeName, hasTime, NO_PAPER, saysWhen, type Parts } from "./parts";
import type { StatedHours } from "./sittings";
import { dateOf, MEANT_AS_DATE, When } from "./when";

export interface FoundPaper extends Paper {
  place: string;
  /** Each is the value, or why there is none. */
  date: FoundDates | string;
  time: Sitting | string;
  /** The weekday in its row, and whether the date is in that row too. */
  weekday: Day | null;
  hasOwnDate: boolean;
  /** Why it is left out whatever its date. */
  problem: string | undefined;
  /** Its time is blank in a column that merges cells to repeat them. */
  borrowsTime: boolean;
}

export interface FoundPapers {
  papers: FoundPaper[];
  notes: string[];
  namesInDoubt: boolean;
}

const CALLED_OFF = /\b(?:cancell?ed|postponed|withdrawn)\b/i;
const holdsPapers = (role: string | undefined): boolean =>
  role === "code" || role === "name" || role === "papers";
const isDescribed = ({ columns }: Line): boolean => columns.some(({ role }) => holdsPapers(role));

function paperCellsOf(line: Line, when: When, inferred: Set<number>): Parts[] {
  const [first, second] = line.cells;
  // A misspelt date in a row of its own.
  if (
    first &&
    !second &&
    !saysWhen(first) &&
    MEANT_AS_DATE.test(first.text) &&
    findCodes(first.rest).length === 0
  )
    return [];
  const firstHeading = Math.min(when.dates.firstHeading, when.times.firstHeading);
  const hasNamedColumns = line.columns.some(({ role }) => role === "code" || role === "name");
  return line.cells
    .map((cell): Parts => {
      const isUnderHeading = cell.col >= firstHeading && (cell.role ?? "unknown") === "unknown";
      if (isUnderHeading && !hasNamedColumns) return { ...cell, role: undefined };
      if (isDescribed(line))
        return holdsPapers(cell.role) &&
          (cell.role !== "papers" || !hasNamedColumns || findCodes(cell.rest).length > 0)
          ? cell
          : { ...cell, rest: "" };
      return inferred.has(cell.col) || findFullCodes(cell.rest).length > 0 ? cell : { ...cell, rest: "" };
    })
    .flatMap((cell, at) => {
      const isPaper =
        cell.rest &&
        (cell.role === "code" ||
          cell.role === "name" ||
          findCodes(cell.rest).length > 0 ||
          couldBeName(cell.rest));
      return isPaper && !namesOnlyStudents(cell.rest) ? line.cells[at]! : [];
    });
}

/** A time or a date that is no paper's, or words where papers are not: said without quoting, as they may name people. */
function noteOnRest({ row, cells }: Line, after: FoundPaper | undefined): string | null {
  const isFiller = ({ rest, own }: Parts): boolean => !rest || !own || namesOnlyStudents(rest);
  const givesSitting =
    cells.some(({ dates, own }) => own && dates.length > 0) &&
    cells.some((cell) => cell.own && hasTime(cell));
  if (cells.some(({ text }) => NO_PAPER.test(text)) || (cells.every(isFiller) && !givesSitting)) return null;
  return `${placeOf(row, after && `after ${quoted(after.name || after.code)}`)} was left out: it names no paper.`;
}

/** Every paper of a table, with the date and the time that stand over it or beside it. */
export function findPapers(lines: Line[], hours: StatedHours): FoundPapers {
  const body = lines.filter(({ isHeader }) => !isHeader);
  const { cols, namesInDoubt } = inferPaperColumns(
    body.filter((line) => !isDescribed(line)).map(({ cells }) => cells),
  );
  const timeCells = lines.flatMap(({ cells }) =>
    cells.filter((cell) => cell.own && hasTime(cell) && cell.role !== "end"),
  );
  const mergesTimes = timeCells.some(({ tall }) => tall);
  const hasCode = ({ cells }: Line): boolean =>
    cells.some(({ rest, role }) => (role === "code" && rest) || findCodes(rest).length > 0);
  const usesCodes =
    body.filter(hasCode).length * 2 > body.filter(({ cells }) => cells.some(({ rest }) => rest)).length;
  const lastSure = lines.findLastIndex((line) => hasCode(line) || line.cells.some(saysWhen));
  const when = new When(hours, timeCells.length === 1);
  const found: FoundPapers = { papers: [], notes: [], namesInDoubt };
  let isBelowTable = false;
  let unused: string | null = null;

  for (const [at, line] of lines.entries()) {
    if (when.takeHeadings(line)) continue;
    const { row, cells } = line;
    const paperCells = paperCellsOf(line, when, cols);
    // After a gap at the table's end come signatures, and a name there is a person's.
    isBelowTable ||= at > lastSure && line.afterGap;
    if (isBelowTable) {
      if (paperCells.length > 0 && !usesCodes)
        found.notes.push(`${row.where} was left out: it is below the table, with no date or time.`);
      continue;
    }
    when.take(line, paperCells);
    const givesWhen = cells.some(saysWhen);
    if (unused && cells.some(hasTime)) found.notes.push(unused);
    unused = null;
    if (paperCells.length === 0) {
      const note = noteOnRest(line, found.papers.at(-1));
      // A row with a date and a time may yet turn out to head the next ones.
      if (givesWhen) unused = note;
      else if (note && at <= lastSure) found.notes.push(note);
      continue;
    }

    const firstCol = paperCells[0]!.col;
    const whenOf = (cell: Parts) => ({
      date:
        cell.dates.length > 0 && when.dates.hasHeadings
          ? dateOf(cell)
          : (when.dates.at(cell.col, firstCol)?.value ?? "it has no date"),
      time:
        cell.times.length > 0 && when.times.hasHeadings
          ? when.timeOf([cell])
          : (when.times.at(cell.col, firstCol)?.value ??
            (timeCells.length === 0 ? hours.forAll : undefined) ??
            "it has no time"),
    });
    for (const sitting of groupBy(paperCells, (cell) => JSON.stringify(whenOf(cell))).values()) {
      for (const withdrawn of new Set(sitting.map((cell) => cell.withdrawn))) {
        const own = sitting.filter((cell) => cell.withdrawn === withdrawn);
        const remarks = [...own, ...cells.filter((cell) => !paperCells.includes(cell))];
        const calledOff = remarks.map(({ text }) => CALLED_OFF.exec(text)?.[0]).find(Boolean);
        for (const paper of papersOf(own)) {
          const isStray = usesCodes && !paper.code && !givesWhen;
          found.papers.push({
            ...paper,
            ...whenOf(own[0]!),
            place: placeOf(row, isStray && at > lastSure ? undefined : quoted(paper.name || paper.code)),
            weekday: cells.find((cell) => cell.weekday)?.weekday ?? null,
            hasOwnDate: cells.some(({ dates }) => dates.length > 0),
            problem: withdrawn
              ? `it is ${withdrawn}`
              : calledOff
                ? `it is marked “${calledOff}”`
                : isStray
                  ? "it has no code, date or time"
                  : undefined,
            borrowsTime:
              mergesTimes && !cells.some(hasTime) && when.times.at(own[0]!.col, firstCol)?.kind === "cell",
          });
        }
      }
    }
  }
  if (unused) found.notes.push(unused);
  return found;
}
