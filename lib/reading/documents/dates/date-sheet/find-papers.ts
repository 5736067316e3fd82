import { groupBy } from "@/lib/common/lists";
import type { Day } from "@/lib/model/time";
import { describeRow, quoted } from "@/lib/reading/documents/dates/table";
import { namesOnlyStudents } from "@/lib/reading/documents/dates/written/audience";
import { findCodes, findFullCodes } from "@/lib/reading/documents/dates/written/codes";
import type { Line } from "./lines";
import {
  couldBeName,
  hasTime,
  MEANT_AS_DATE,
  NO_PAPER,
  papersOf,
  saysWhen,
  type Paper,
  type ParsedCell,
  type StatedHours,
} from "./parts";
import { TimingTracker, type PaperTiming } from "./when";

export interface FoundPaper extends Paper, PaperTiming {
  place: string;
  /** The weekday in its row, and whether the date and the time are in that row too. */
  weekday: Day | null;
  hasOwnDate: boolean;
  hasOwnTime: boolean;
  /** Why it is left out whatever its date. */
  problem: string | undefined;
}

const CALLED_OFF = /\b(?:cancell?ed|postponed|withdrawn)\b/i;

function problemOf(own: ParsedCell[], remarks: ParsedCell[]): string | undefined {
  const withdrawn = own.find((cell) => cell.withdrawn)?.withdrawn;
  if (withdrawn) return `it is ${withdrawn}`;
  const word = [...own, ...remarks].map(({ text }) => CALLED_OFF.exec(text)?.[0]).find(Boolean);
  return word && `it is marked “${word}”`;
}

/** Separates struck or hidden cells from the rest, unless together they are one paper's code and name. */
function apartFromWithdrawn(cells: ParsedCell[]): ParsedCell[][] {
  const groups = [...groupBy(cells, ({ withdrawn }) => withdrawn).values()];
  return groups.length > 1 && papersOf(cells).length === 1 ? [cells] : groups;
}

/** A row's papers, each with the date and the time that are in force for its cell. */
function papersOfRow({ row, cells }: Line, paperCells: ParsedCell[], when: TimingTracker): FoundPaper[] {
  const timingOf = (cell: ParsedCell): PaperTiming => when.timingOf(cell, paperCells[0]!.col);
  const remarks = cells.filter((cell) => !paperCells.includes(cell));
  const ofRow = {
    weekday: cells.find((cell) => cell.weekday)?.weekday ?? null,
    hasOwnDate: cells.some(({ dates }) => dates.length > 0),
    hasOwnTime: cells.some(hasTime),
  };
  const sittings = groupBy(paperCells, (cell) => JSON.stringify(timingOf(cell)));
  return [...sittings.values()].flatMap(apartFromWithdrawn).flatMap((own) =>
    papersOf(own).map((paper) => ({
      ...paper,
      ...ofRow,
      ...timingOf(own[0]!),
      place: describeRow(row, quoted(paper.name || paper.code)),
      problem: problemOf(own, remarks),
    })),
  );
}

const isNamedColumn = ({ role }: { role: string | undefined }): boolean => role === "code" || role === "name";

/** Whether a header says where the row's papers are. */
const isDescribed = ({ columns }: Line): boolean =>
  columns.some((column) => isNamedColumn(column) || column.role === "papers");

function isMisspeltDate({ cells }: Line): boolean {
  const [cell] = cells;
  return (
    cells.length === 1 &&
    !saysWhen(cell!) &&
    MEANT_AS_DATE.test(cell!.text) &&
    findCodes(cell!.rest).length === 0
  );
}

/** The cells of a row that name papers. `firstHeading` is the first column under a time or a date. */
function paperCellsOf(line: Line, firstHeading: number, inferred: Set<number>): ParsedCell[] {
  if (isMisspeltDate(line)) return [];
  const hasNamedColumns = line.columns.some(isNamedColumn);
  return line.cells.filter((cell) => {
    const { col, role = "unknown", rest } = cell;
    if (!rest) return false;
    if (isNamedColumn(cell)) return !namesOnlyStudents(rest);
    const hasCode = findCodes(rest).length > 0;
    if (hasNamedColumns) return role === "papers" && hasCode;
    if (!hasCode && !couldBeName(rest)) return false;
    if (role === "papers" || (role === "unknown" && col >= firstHeading)) return true;
    return !isDescribed(line) && (inferred.has(col) || findFullCodes(rest).length > 0);
  });
}

/** A column of names has at least this share of the most varied column's distinct texts. Departments have fewer. */
const VARIETY = 0.7;

interface PaperColumns {
  cols: Set<number>;
  /** Several columns could hold the names, and one of them may hold people's. */
  namesInDoubt: boolean;
}

/** Where the papers are in rows that no header describes. */
function inferPaperColumns(rows: ParsedCell[][]): PaperColumns {
  const columns = [
    ...groupBy(
      rows.flat().filter(({ rest }) => rest),
      ({ col }) => col,
    ),
  ];
  const holding = (find: (text: string) => unknown[]): typeof columns =>
    columns.filter(
      ([, cells]) => cells.filter(({ rest }) => find(rest).length > 0).length * 2 >= cells.length,
    );
  const full = holding(findFullCodes);
  // Of two columns of short codes, the second is the rooms.
  const coded =
    full.length > 0
      ? full
      : holding(findCodes)
          .sort(([a], [b]) => a - b)
          .slice(0, 1);
  const cols = coded.map(([col]) => col);
  const inline = coded.flatMap(([, cells]) => cells.flatMap((cell) => papersOf([cell])));
  if (inline.filter(({ name }) => name).length * 2 > inline.length)
    return { cols: new Set(cols), namesInDoubt: false };

  const texts = columns
    .filter(([col]) => !cols.includes(col))
    .map(([col, cells]) => {
      const names = cells
        .map(({ rest }) => rest)
        .filter((text) => couldBeName(text) && findCodes(text).length === 0);
      return { col, variety: names.length * 2 >= cells.length ? new Set(names).size : 0 };
    });
  const most = Math.max(1, ...texts.map(({ variety }) => variety));
  const varied = texts.filter(({ variety }) => variety >= VARIETY * most).map(({ col }) => col);
  const beside = varied.filter((col) => cols.some((code) => Math.abs(code - col) === 1));
  const names = varied.length > 1 && beside.length > 0 ? beside : varied;
  const namesInDoubt = names.length > Math.max(1, cols.length);
  return { cols: new Set(namesInDoubt ? cols : [...cols, ...names]), namesInDoubt };
}

export interface FoundPapers {
  papers: FoundPaper[];
  notes: string[];
  namesInDoubt: boolean;
}

const hasCode = ({ cells }: Line): boolean =>
  cells.some(({ rest, role }) => (role === "code" && rest) || findCodes(rest).length > 0);

/** The note for a row that names no paper, or null if it needs none. The row is not quoted, as it may name people. */
function noteOnRest({ row, cells }: Line, after: FoundPaper | undefined): string | null {
  const own = cells.filter((cell) => cell.own);
  const isFiller = ({ rest }: ParsedCell): boolean => namesOnlyStudents(rest);
  const givesSitting = own.some(({ dates }) => dates.length > 0) && own.some(hasTime);
  if (cells.some(({ text }) => NO_PAPER.test(text)) || (own.every(isFiller) && !givesSitting)) return null;
  return `${describeRow(row, after && `after ${quoted(after.name || after.code)}`)} was left out: it names no paper.`;
}

/** Every paper of a table, with the date and the time that stand over it or beside it. */
export function findPapers(lines: Line[], hours: StatedHours): FoundPapers {
  const body = lines.filter(({ isHeader, cells }) => !isHeader && cells.some(({ rest }) => rest));
  const inferred = inferPaperColumns(body.filter((line) => !isDescribed(line)).map(({ cells }) => cells));
  const usesCodes = body.filter(hasCode).length * 2 > body.length;
  // Below the last row with a code, a date or a time, a name may be a signature.
  const lastSure = lines.findLastIndex((line) => hasCode(line) || line.cells.some(saysWhen));
  const when = new TimingTracker(lines, hours);
  const papers: FoundPaper[] = [];
  const notes: string[] = [];
  let isBelowTable = false;
  // A row with a date and a time and no paper may yet turn out to head the next ones.
  let unused: string | null = null;

  for (const [at, line] of lines.entries()) {
    if (when.takeHeadings(line)) continue;
    const paperCells = paperCellsOf(line, when.firstHeading, inferred.cols);
    isBelowTable ||= at > lastSure && line.afterGap;
    if (isBelowTable) {
      if (paperCells.length > 0 && !usesCodes)
        notes.push(`${line.row.where} was left out: it is below the table, with no date or time.`);
      continue;
    }
    when.take(line, paperCells);
    if (unused && line.cells.some(hasTime)) notes.push(unused);
    unused = null;

    const givesWhen = line.cells.some(saysWhen);
    if (paperCells.length === 0) {
      const note = noteOnRest(line, papers.at(-1));
      if (givesWhen) unused = note;
      else if (note && at <= lastSure) notes.push(note);
    } else if (usesCodes && !givesWhen && !hasCode(line)) {
      const what = at > lastSure ? undefined : quoted(paperCells[0]!.rest);
      notes.push(`${describeRow(line.row, what)} was left out: it has no code, date or time.`);
    } else papers.push(...papersOfRow(line, paperCells, when));
  }
  return { papers, notes: unused ? [...notes, unused] : notes, namesInDoubt: inferred.namesInDoubt };
}
