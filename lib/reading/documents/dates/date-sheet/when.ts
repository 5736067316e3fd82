import { quoted, withoutPeople } from "@/lib/reading/documents/dates/table";
import type { FoundDates } from "@/lib/reading/documents/dates/written/dates";
import type { Sitting } from "@/lib/reading/documents/dates/written/times";
import type { Line } from "./lines";
import { Marks, type Mark } from "./marks";
import { hasTime, SAME_AS_ABOVE, sittingOf, type ParsedCell, type StatedHours } from "./parts";
import { DATE, headingsIn, statedIn, TIME } from "./stated";

/** A paper's date and time. A string says why it has none. */
export interface PaperTiming {
  date: FoundDates | string;
  time: Sitting | string;
  /** The table repeats times by merging cells, so a blank time cell may be a slip and not a repeat. */
  amongMerged: boolean;
}

const shown = ({ text }: ParsedCell): string => `“${quoted(withoutPeople(text))}”`;

function dateOf([cell, other]: ParsedCell[]): FoundDates | string {
  const [found, second] = cell!.dates;
  if (other && other.text !== cell!.text) return "it has more than one date";
  if (!found) return `${shown(cell!)} is not a date like 11-05-2026`;
  if (cell!.withdrawn === "struck through") return `its date, “${found.text}”, is struck through`;
  return second || found.from !== found.to ? `${shown(cell!)} is more than one day` : found;
}

const textOf = (mark: Mark<FoundDates> | undefined): string | undefined =>
  typeof mark?.value === "object" ? mark.value.text : mark?.value;

/** Follows the dates and times down a table, through merged cells, blank ones, headings and rows of their own. */
export class TimingTracker {
  private readonly dates = new Marks<FoundDates>();
  private readonly times = new Marks<Sitting>();
  private readonly timeCells: ParsedCell[];
  private readonly mergesTimes: boolean;

  constructor(
    lines: Line[],
    private readonly hours: StatedHours,
  ) {
    this.timeCells = lines.flatMap(({ cells }) =>
      cells.filter((cell) => cell.own && hasTime(cell) && cell.role !== "end"),
    );
    this.mergesTimes = this.timeCells.some(({ tall }) => tall);
  }

  /** The first column that is under a date or a time. */
  get firstHeading(): number {
    return Math.min(this.dates.firstHeading, this.times.firstHeading);
  }

  private readonly timeOf = (cells: ParsedCell[]): Sitting | string => {
    if (cells.some(({ withdrawn }) => withdrawn === "struck through")) return "its time is struck through";
    if (!cells.some(hasTime)) return `${shown(cells[0]!)} is not a time like 10.00 AM`;
    return sittingOf(cells.filter(hasTime), this.hours);
  };

  /** Takes in a header, or a row of times or dates over columns, and says whether it was one. */
  takeHeadings(line: Line): boolean {
    const [dates, times] = [headingsIn(line, DATE), headingsIn(line, TIME)];
    // A date above the header of a column of dates is the day that the sheet was issued.
    if (line.isHeader && line.columns.some(({ role }) => role === "date")) this.dates.forget("band");
    this.dates.set(dates.map((cell) => ({ col: cell.col, value: dateOf([cell]), kind: "heading" })));
    this.times.set(times.map((cell) => ({ col: cell.col, value: this.timeOf([cell]), kind: "heading" })));
    return line.isHeader || dates.length + times.length > 0;
  }

  /** Takes in the dates and times of any other row. */
  take(line: Line, papers: ParsedCell[]): void {
    const dates = statedIn(line, papers, DATE, this.dates, dateOf);
    const isNewDay = dates.some((mark) => textOf(this.dates.at(mark.col, mark.col)) !== textOf(mark));
    const repeatsTime = line.cells.some(
      (cell) => SAME_AS_ABOVE.test(cell.text) || (!cell.own && hasTime(cell)),
    );
    const times = statedIn(line, papers, TIME, this.times, this.timeOf);
    // A blank time repeats the one above only within one day, unless the table has no other.
    if (isNewDay && !repeatsTime && this.timeCells.length > 1) this.times.forget("cell");
    this.dates.set(dates);
    this.times.set(times);
  }

  /** What holds for a cell of the row that was last taken in. */
  timingOf(cell: ParsedCell, firstPaperCol: number): PaperTiming {
    const [date, time] = [this.dates.at(cell.col, firstPaperCol), this.times.at(cell.col, firstPaperCol)];
    const forAll = this.timeCells.length === 0 ? this.hours.forAll : undefined;
    const hasOwnTime = cell.times.length > 0 && this.times.hasHeadings;
    return {
      date:
        cell.dates.length > 0 && this.dates.hasHeadings ? dateOf([cell]) : (date?.value ?? "it has no date"),
      time: hasOwnTime ? this.timeOf([cell]) : (time?.value ?? forAll ?? "it has no time"),
      amongMerged: this.mergesTimes && time?.kind === "cell",
    };
  }
}
