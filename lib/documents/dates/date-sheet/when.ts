import { quoted } from "../wording";
import type { FoundDates } from "../written/dates";
import type { Sitting } from "../written/times";
import type { Line } from "./lines";
import { Marks, unreadable, type Mark } from "./marks";
import { hasTime, NO_PAPER, SAME_AS_ABOVE, type Parts } from "./parts";
import { sittingOf, type StatedHours } from "./sittings";

/** Where a date was meant: a year, a weekday, or a promise of one. */
export const MEANT_AS_DATE =
  /\b20\d\d\b|\d[-/]\d|\b(?:mon|tues|wednes|thurs|fri|satur|sun)day\b|\bTB[AD]\b|announce|notif|\blater\b/i;
const MEANT_AS_TIME = /\d[.:]\S\S|\d ?[ap]\.?m\b/i;

export function dateOf(cell: Parts): FoundDates | string {
  const [found] = cell.dates;
  if (!found) return unreadable(cell, "date");
  if (cell.withdrawn === "struck through") return `its date, “${found.text}”, is struck through`;
  const isOneDay = cell.dates.length === 1 && found.from === found.to;
  return isOneDay ? found : `“${quoted(cell.dates.map(({ text }) => text).join(", "))}” is more than one day`;
}

/** Cells that have no paper between them. */
function runsOf(cells: Parts[], papers: Parts[]): Parts[][] {
  const runs: Parts[][] = [];
  for (const cell of cells) {
    const last = runs.at(-1)?.at(-1);
    const isApart =
      !last ||
      papers.some(({ col }) => last.col < col && col < cell.col) ||
      (cell.role !== "end" && cell.role === last.role && cell.role !== undefined);
    if (isApart) runs.push([cell]);
    else runs.at(-1)!.push(cell);
  }
  return runs;
}

/** Follows the dates and times down a table, through merged cells, blank ones, headings and rows of their own. */
export class When {
  readonly dates = new Marks<FoundDates>();
  readonly times = new Marks<Sitting>();

  /** `oneTime`: the table gives a single time, which holds on all of its dates. */
  constructor(
    private readonly hours: StatedHours,
    private readonly oneTime: boolean,
  ) {}

  timeOf(cells: Parts[]): Sitting | string {
    if (cells.some(({ withdrawn }) => withdrawn === "struck through")) return "its time is struck through";
    return cells.some(hasTime) ? sittingOf(cells.filter(hasTime), this.hours) : unreadable(cells[0]!, "time");
  }

  /** Takes in a row of times or of dates over columns, and says whether it was one. */
  takeHeadings({ cells, isHeader, columns }: Line): boolean {
    const headings = (has: (cell: Parts) => boolean): Parts[] => {
      const found = cells.filter(
        (cell) => has(cell) && (isHeader || !cell.rest) && (cell.role ?? "papers") === "papers",
      );
      return found.length >= (isHeader ? 1 : 2)
        ? cells.filter(({ col, role }) => col >= found[0]!.col && role !== "unread")
        : [];
    };
    const isOwnColumn = ({ col }: Parts): boolean =>
      !columns.some((column) => column.col === col && ["code", "name", "date", "time"].includes(column.role));
    const hasOneDate = cells.filter(({ dates }) => dates.length > 0).length === 1;
    const dates = hasOneDate ? [] : headings(({ dates: found }) => found.length > 0).filter(isOwnColumn);
    const times = hasOneDate ? [] : headings(hasTime).filter(isOwnColumn);
    if (!isHeader && cells.some(({ rest }) => rest && !MEANT_AS_TIME.test(rest) && !MEANT_AS_DATE.test(rest)))
      return false;
    if (isHeader && columns.some(({ role }) => role === "date")) this.dates.forget("band");
    if (dates.length > 0)
      this.dates.set(dates.map((cell) => ({ col: cell.col, value: dateOf(cell), kind: "heading" })));
    if (times.length > 0)
      this.times.set(times.map((cell) => ({ col: cell.col, value: this.timeOf([cell]), kind: "heading" })));
    return isHeader || dates.length + times.length > 0;
  }

  /** Takes in the dates and times of any other row. */
  take({ cells, columns }: Line, papers: Parts[]): void {
    const isStated = (cell: Parts): boolean =>
      cell.own && !SAME_AS_ABOVE.test(cell.text) && /[\p{L}\d]/u.test(cell.text);
    const isBand = papers.length === 0;
    const kindOf = <T>(cell: Parts, marks: Marks<T>, role: string): Mark<T>["kind"] =>
      isBand && cell.role !== role && !marks.hasCellIn(cell.col) ? "band" : "cell";
    const hasColumn = (role: string): boolean => columns.some((column) => column.role === role);
    // Under a heading, a paper's own date or time is for that paper alone.
    const counts = <T>(cell: Parts, marks: Marks<T>, role: string): boolean =>
      cell.role === role ||
      (isBand
        ? !cell.rest || !hasColumn(role)
        : !hasColumn(role) && !(papers.includes(cell) && marks.hasHeadings));

    const dated = cells.filter((cell) => {
      if (!isStated(cell)) return false;
      if (cell.dates.length > 0) return counts(cell, this.dates, "date");
      if (papers.includes(cell))
        return this.dates.hasCellIn(cell.col) && /\b20\d\d\b|\bTB[AD]\b/.test(cell.rest);
      if (cell.weekday || hasTime(cell) || NO_PAPER.test(cell.text)) return false;
      const isDateColumn = cell.role === "date" || this.dates.hasCellIn(cell.col);
      return isBand ? (isDateColumn || this.dates.hasBand) && MEANT_AS_DATE.test(cell.text) : isDateColumn;
    });
    const dateMarks = runsOf(dated, papers).map((run) => ({
      col: run[0]!.col,
      value: run.length > 1 && run[0]!.text !== run[1]!.text ? "it has more than one date" : dateOf(run[0]!),
      kind: kindOf(run[0]!, this.dates, "date"),
    }));
    const hasDitto = cells.some((cell) => SAME_AS_ABOVE.test(cell.text) || (!cell.own && hasTime(cell)));
    // A blank time repeats the one above only within one day.
    if (dateMarks.length > 0 && !this.oneTime && !hasDitto && !this.isSameDay(dateMarks))
      this.times.forget("cell");
    if (dateMarks.length > 0) this.dates.set(dateMarks);

    const timed = cells.filter((cell) => {
      if (!isStated(cell)) return false;
      if (hasTime(cell)) return cell.role === "end" || counts(cell, this.times, "time");
      if (papers.includes(cell) || dated.includes(cell) || NO_PAPER.test(cell.text)) return false;
      const isTimeColumn = cell.role === "time" || this.times.hasCellIn(cell.col);
      return isBand ? (isTimeColumn || this.times.hasBand) && MEANT_AS_TIME.test(cell.text) : isTimeColumn;
    });
    const timeMarks = runsOf(timed, papers)
      .filter((run) => run[0]!.role !== "end")
      .map((run) => ({
        col: run[0]!.col,
        value: this.timeOf(run),
        kind: kindOf(run[0]!, this.times, "time"),
      }));
    if (timeMarks.length > 0) this.times.set(timeMarks);
  }

  private isSameDay(marks: Mark<FoundDates>[]): boolean {
    const textOf = (mark: Mark<FoundDates> | undefined): string | undefined =>
      typeof mark?.value === "object" ? mark.value.text : mark?.value;
    return marks.every((mark) => textOf(this.dates.at(mark.col, mark.col)) === textOf(mark));
  }
}
