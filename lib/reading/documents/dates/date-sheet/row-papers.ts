import { groupBy } from "@/lib/common/lists";
import type { Day } from "@/lib/model/time";
import { describeRow } from "@/lib/reading/documents/dates/table";
import { quoted } from "@/lib/reading/documents/dates/wording";
import type { Line } from "./lines";
import { papersOf, type Paper } from "./papers";
import { hasTime, type ParsedCell } from "./parts";
import type { PaperTiming, TimingTracker } from "./when";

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
export function papersOfRow(
  { row, cells }: Line,
  paperCells: ParsedCell[],
  when: TimingTracker,
): FoundPaper[] {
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
