import { placeOf } from "../table";
import { quoted } from "../wording";
import { namesOnlyStudents } from "../written/audience";
import { findCodes } from "../written/codes";
import type { Line } from "./lines";
import { isDescribed, paperCellsOf } from "./paper-cells";
import { inferPaperColumns } from "./paper-columns";
import { hasTime, NO_PAPER, saysWhen, type Parts } from "./parts";
import { papersOfRow, type FoundPaper } from "./row-papers";
import type { StatedHours } from "./sittings";
import { When } from "./when";

export interface FoundPapers {
  papers: FoundPaper[];
  notes: string[];
  namesInDoubt: boolean;
}

const hasCode = ({ cells }: Line): boolean =>
  cells.some(({ rest, role }) => (role === "code" && rest) || findCodes(rest).length > 0);

/** For a row that has a sitting or words, and no paper. Its words are not quoted, as they may name people. */
function noteOnRest({ row, cells }: Line, after: FoundPaper | undefined): string | null {
  const own = cells.filter((cell) => cell.own);
  const isFiller = ({ rest }: Parts): boolean => namesOnlyStudents(rest);
  const givesSitting = own.some(({ dates }) => dates.length > 0) && own.some(hasTime);
  if (cells.some(({ text }) => NO_PAPER.test(text)) || (own.every(isFiller) && !givesSitting)) return null;
  return `${placeOf(row, after && `after ${quoted(after.name || after.code)}`)} was left out: it names no paper.`;
}

/** Every paper of a table, with the date and the time that stand over it or beside it. */
export function findPapers(lines: Line[], hours: StatedHours): FoundPapers {
  const body = lines.filter(({ isHeader, cells }) => !isHeader && cells.some(({ rest }) => rest));
  const inferred = inferPaperColumns(body.filter((line) => !isDescribed(line)).map(({ cells }) => cells));
  const usesCodes = body.filter(hasCode).length * 2 > body.length;
  // Below the last row with a code, a date or a time, a name may be a signature.
  const lastSure = lines.findLastIndex((line) => hasCode(line) || line.cells.some(saysWhen));
  const when = new When(lines, hours);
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
      notes.push(`${placeOf(line.row, what)} was left out: it has no code, date or time.`);
    } else papers.push(...papersOfRow(line, paperCells, when));
  }
  return { papers, notes: unused ? [...notes, unused] : notes, namesInDoubt: inferred.namesInDoubt };
}
