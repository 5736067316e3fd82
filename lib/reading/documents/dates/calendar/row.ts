import { hasWords, trimmed, type Cell } from "@/lib/reading/documents/dates/table";
import {
  findDates,
  findDatesInColumn,
  textAround,
  weekdayNamed,
  type FoundDates,
} from "@/lib/reading/documents/dates/written/dates";
import { isoOf } from "@/lib/reading/documents/dates/written/day-order";
import { daysBetween } from "@/lib/model/date";
import { columnAt, type Column } from "./columns";

/** A name with its dates. */
export interface Item {
  name: string;
  found: FoundDates;
  column: Column | undefined;
  /** Words beside the date, such as "Results to be uploaded by". */
  remark: string;
}

export interface CalendarRow {
  /** It starts with a number of its own. */
  numbered: boolean;
  /** Its first words. */
  name: string;
  items: Item[];
  /** Words where a date should be, such as "To be notified". */
  undated: string[];
  holiday: boolean;
}

const SERIAL = /^\d{1,3}[.)]?$/;
const ENUMERATOR = /^(?:\d{1,2}[.)]|\((?:\d{1,2}|[ivx]{1,4}|[a-z])\)|[ivx]{1,4}[.)] |[a-z]\)|[•·▪●*@#-])\s*/i;
const NO_DATE = /^(?:[^\p{L}\d]*|n\.?\/?a\.?|nil)$/iu;
/** Words that go with a date and add nothing. */
const DATE_WORDS = /\b(?:[FA]\.?N|by|up ?to|on|from|w\.?e\.?f|latest|till|and)\b/gi;
/** Two dates further apart are two terms' dates, not the ends of one vacation. */
const LONGEST_VACATION_DAYS = 100;

const nameOf = (text: string): string =>
  trimmed(
    trimmed(text)
      .replace(ENUMERATOR, "")
      .replace(/ ?[*@#]+$/, ""),
  );

interface Read {
  cell: Cell;
  column: Column | undefined;
  dates: FoundDates[];
  around: string[];
  wordy: boolean;
}

const isInDateColumn = ({ cell, column }: Pick<Read, "cell" | "column">): boolean =>
  column?.col === cell.col && ["dates", "from", "to"].includes(column.kind);

function read(cell: Cell, columns: Column[]): Read {
  const column = columnAt(columns, cell);
  // A heading over a whole table has no column of its own.
  const holdsDates = columns.length > 1 && isInDateColumn({ cell, column });
  const dates = (holdsDates ? findDatesInColumn : findDates)(cell.text);
  const around = textAround(cell.text, dates);
  return { cell, column, dates, around, wordy: hasWords(around.join(" ").replace(DATE_WORDS, "")) };
}

/** A list run together in one cell: "1. Holi 14 Mar 2025 (Fri) 2. …", or with each date first. */
function listed({ dates, around, column }: Read, undated: string[]): Item[] {
  const names = around.map((text) => nameOf(text.replace(/\s(?:\d{1,2}[.)]|[•·])\s*$/, "")));
  const datesFirst = !hasWords(names[0]!);
  const spare = datesFirst ? "" : names.at(-1)!;
  if (hasWords(spare.replace(DATE_WORDS, ""))) undated.push(spare);
  let name = "";
  return dates.map((found, at) => {
    const own = datesFirst ? names.slice(at + 1).find(hasWords) : names[at];
    // An item with no date of its own runs into the next one's name.
    const parts = (own ?? "").split(/\s(?:\d{1,2}\.|•)\s/).map(nameOf);
    const [part = ""] = datesFirst ? parts.splice(0, 1) : parts.splice(-1);
    undated.push(...parts.filter(hasWords));
    name = hasWords(part.replace(DATE_WORDS, "")) ? part : name;
    return { name, found, column, remark: "" };
  });
}

function endsRange({ found: { from, to }, column }: Item, next: Read): boolean {
  const end = next.dates[0]!.to;
  if (from !== to || next.dates.length > 1) return false;
  if (next.column?.kind === "to") return true;
  if (next.column !== column && next.column?.kind === "dates") return false;
  const [first, last] = [from, end].map((date) => isoOf(date, date.year ?? end.year ?? 2000));
  return !!first && !!last && first <= last && daysBetween(first, last) <= LONGEST_VACATION_DAYS;
}

/** Names and dates may be two lists side by side, each in one cell. */
function namesFor({ cell }: Read, count: number): string[] {
  const lines = cell.text.split(/\n|\s(?=\d{1,2}\. )/).map(nameOf);
  return count > 1 && lines.length === count ? lines : Array<string>(count).fill(nameOf(cell.text));
}

export function readRow(all: Cell[], columns: Column[]): CalendarRow {
  const cells = all
    .filter(({ text }) => !SERIAL.test(text) && !NO_DATE.test(text) && !weekdayNamed(text))
    .map((cell) => read(cell, columns))
    // A PDF's later tables have other columns than its header's, so only the very same column is passed over.
    .filter(
      ({ cell, column }, at) =>
        at === 0 || column?.kind !== "other" || column.col !== cell.col || column.col < 2,
    );
  const [from, to] = ["from", "to"].map((kind) =>
    cells.findIndex(({ column, dates }) => column?.kind === kind && dates.length > 0),
  ) as [number, number];
  if (to >= 0 && columns.find(({ kind }) => kind === "from" || kind === "to")?.kind === "to" && from > to) {
    // The column "To" is before "From".
    [cells[from], cells[to]] = [cells[to]!, cells[from]!];
  }
  const first = cells.find(({ wordy }) => wordy);
  const hasBareDates = cells.some(({ dates, wordy }) => dates.length > 0 && !wordy);
  const isName = (cell: Read): boolean =>
    cell.wordy && (cell.dates.length === 0 || (hasBareDates && cell === first));
  const names = cells.filter((cell) => isName(cell) && (cell === first || !isInDateColumn(cell)));
  const datesFirst = cells[0] !== first;
  const row: CalendarRow = {
    numbered: all.some(({ text, own }, at) => at === 0 && own && SERIAL.test(text)),
    name: nameOf(first?.cell.text ?? ""),
    items: [],
    undated: [],
    holiday: all.some(({ text }) => /^(?:public |gazetted )?holiday$/i.test(text)),
  };
  let named: Read | undefined;
  for (const cell of cells) {
    if (names.includes(cell)) continue;
    const isBefore = (name: Read): boolean => name.cell.col < cell.cell.col;
    const sinceLastDate = names.filter((name) => isBefore(name) && name.cell.col > (named?.cell.col ?? -1));
    const [left, right] = [names.findLast(isBefore), names.find((other) => !isBefore(other))];
    const name = datesFirst ? (right ?? left) : left;
    const last = row.items.at(-1);
    if (cell.dates.length === 0) row.undated.push(...(cell.wordy && cell.cell.own ? [cell.cell.text] : []));
    else if (!name && cell.wordy) row.items.push(...listed(cell, row.undated));
    else if (last && (sinceLastDate.length === 0 || cell.column?.kind === "to") && endsRange(last, cell)) {
      last.found = {
        ...last.found,
        to: cell.dates[0]!.to,
        text: `${last.found.text} to ${cell.dates[0]!.text}`,
      };
    } else {
      const texts = name ? namesFor(datesFirst ? name : (sinceLastDate[0] ?? name), cell.dates.length) : [];
      const remark = cell.wordy ? trimmed(cell.around.join(" ")) : "";
      row.items.push(
        ...cell.dates.map((found, at) => ({ name: texts[at] ?? "", found, column: cell.column, remark })),
      );
    }
    named = cell;
  }
  return row;
}
