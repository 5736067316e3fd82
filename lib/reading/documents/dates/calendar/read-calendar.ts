import {
  asClosure,
  endsClasses,
  startsClasses,
  type CalendarLine,
} from "@/lib/reading/documents/dates/classify-event";
import { tidy, type FoundTable } from "@/lib/reading/documents/dates/dates-rows";
import {
  describeRow,
  hasWords,
  quoted,
  SIGN_OFF,
  textOfRow,
  withoutContacts,
  type Row,
  type Table,
} from "@/lib/reading/documents/dates/table";
import { audienceOfTitle } from "@/lib/reading/documents/dates/written/audience";
import { findDates } from "@/lib/reading/documents/dates/written/dates";
import type { DateCell } from "@/lib/reading/documents/dates/written/day-order";
import { periodOf } from "@/lib/reading/documents/dates/written/period";
import { resolveDates } from "@/lib/reading/documents/dates/written/settle";
import { columnsOf, mergeColumnRows, type Column } from "./columns";
import { headsDaysOff, looksLikeHeading, meaningOf } from "./headings";
import { readRow, type CalendarRow, type Item } from "./row";

/** "Updated on 3 May" or "Dated: …": the day of issue, which is not an event. */
const ISSUED =
  /^\W*(?:(?:last )?(?:updated|revised|issued|printed|generated|exported)(?: on| at)?|dated?|as on|ref)\b\W*(?:\d|no\b|$)/i;

interface Entry extends DateCell {
  meaning: Omit<CalendarLine, "from" | "to">;
  remark: string;
}

/** "Break – Diwali (Odd) / Holi (Even)" names one festival in each column. */
function nameIn({ name, column }: Item): string {
  if (column?.forSome) return `${name} (${column.label})`;
  const [, start, odd, even] = /^(.*?)(\S+) \(odd\) ?\/ ?(\S+) \(even\)/i.exec(name) ?? [];
  const season = /^(?:odd|even)/i.exec(column?.label ?? "")?.[0].toLowerCase();
  return odd && season ? `${start}${season === "odd" ? odd : even}` : name;
}

/** Walks down a calendar, and keeps the headings and columns that are over each row. */
class CalendarWalker {
  readonly entries: Entry[] = [];
  readonly notes: string[] = [];
  private columns: Column[] = [];
  private afterColumns = false;
  private heading: string | null = null;
  /** A numbered heading ends at the next number. Any other has numbered rows under it. */
  private isNumbered = false;
  /** The current heading's row, until a date is found under it. If none is, it is reported as left out. */
  private emptyHeading: string | null = null;

  constructor(private readonly title: string) {}

  setHeading(heading: string | null, isNumbered: boolean, row?: Row): void {
    if (this.emptyHeading) this.notes.push(`${this.emptyHeading} was left out: it has no date.`);
    this.emptyHeading = row && heading ? describeRow(row, quoted(heading)) : null;
    this.heading = heading;
    this.isNumbered = isNumbered;
  }

  step(row: Row): void {
    const withdrawn = row.cells.find((cell) => cell.withdrawn && cell.own);
    if (withdrawn) {
      const what = withdrawn.withdrawn === "hidden" ? "a cell" : `“${quoted(withdrawn.text)}”`;
      this.notes.push(`${row.where} has ${what} that is ${withdrawn.withdrawn}, and was left out.`);
    }
    const cells = row.cells.filter((cell) => !cell.withdrawn);
    const columns = findDates(textOfRow(row)).length === 0 ? columnsOf(cells, this.title) : null;
    if (columns) {
      this.columns = this.afterColumns ? mergeColumnRows(this.columns, columns) : columns;
      const holidays = columns.find(({ kind, label }) => kind === "name" && /holiday|festival/i.test(label));
      if (holidays && !headsDaysOff(this.heading ?? "")) this.setHeading("Holidays", false);
    } else if (!SIGN_OFF.test(textOfRow(row)) && !ISSUED.test(textOfRow(row))) {
      const read = readRow(cells, this.columns);
      if (read.items.length > 0) this.addDated(row, read);
      else if (hasWords(read.name)) this.addUndated(row, read);
    }
    this.afterColumns = columns !== null;
  }

  private addUndated(row: Row, { name, numbered, undated }: CalendarRow): void {
    const { text } = row.cells.at(-1)!;
    const isFootnote = /^[*@#]|^note\b/i.test(textOfRow(row));
    const isAlone = undated.length === 0 && hasWords(text) && !isFootnote;
    const isInList = this.heading !== null && (this.isNumbered ? !numbered : headsDaysOff(this.heading));
    const startsList = headsDaysOff(name) && !numbered;
    const isSubheading = this.isNumbered ? /^\([A-H]\)/.test(text) : !numbered && looksLikeHeading(name);
    if (isAlone && (startsList || !isInList || isSubheading)) {
      this.setHeading(name, !startsList && (numbered || this.isNumbered), row);
      // Days off are tables of their own.
      if (startsList) this.columns = this.columns.filter(({ kind }) => kind === "from" || kind === "to");
      return;
    }
    if (numbered && this.isNumbered) this.setHeading(null, false);
    const why = undated[0] ? `“${quoted(undated[0])}” is not a date` : "it has no date";
    this.notes.push(`${describeRow(row, quoted(isFootnote ? textOfRow(row) : name))} was left out: ${why}.`);
  }

  private addDated(row: Row, { name, numbered, items, undated, holiday }: CalendarRow): void {
    if (numbered && this.isNumbered) this.setHeading(null, false);
    this.emptyHeading = null;
    for (const item of items) {
      const { found, column, remark } = item;
      const own = nameIn(item) || this.heading;
      if (!own) this.notes.push(`${row.where} was left out: “${found.text}” has no name beside it.`);
      else {
        const meaning = { ...meaningOf(own, item.name && this.heading), ...(holiday && { holiday }) };
        const period = column?.period ?? periodOf(this.title, true);
        this.entries.push({ meaning, found, remark, period, place: describeRow(row, quoted(own)) });
      }
    }
    const place = describeRow(row, quoted(items.length > 2 ? (this.heading ?? "") : items[0]!.name));
    this.notes.push(...undated.map((text) => `${place} also has “${quoted(text)}”, which has no date.`));
    // A heading may give its own dates in brackets: "Summer Semester (05 June-14 Jul 2025)".
    if (numbered && items.length === 1 && name.includes(items[0]!.found.text))
      this.setHeading(items[0]!.name, true);
  }
}

const TITLE = /academic (?:calend[ae]r|schedule)|list of holidays|holiday list/i;

/** The rows above the first that heads columns, is numbered or has a date. */
function titleOf({ rows }: Table): Row[] {
  const isBody = (row: Row): boolean => {
    const text = textOfRow(row);
    if (TITLE.test(text) || row.cells.some((cell) => ISSUED.test(cell.text))) return false;
    return (
      findDates(text).length > 0 ||
      /^\d+\.? /.test(text) ||
      (row.cells.length > 1 && !!columnsOf(row.cells, ""))
    );
  };
  return rows.slice(0, Math.max(0, rows.findIndex(isBody)));
}

function lineOf({ meaning, remark, place }: Entry, from: string, to: string, notes: string[]): CalendarLine {
  const line = { ...meaning, from, to };
  const decides = asClosure(line) ?? (startsClasses(line) || endsClasses(line));
  if (remark && decides) notes.push(`${place} also says “${quoted(remark)}”. Only its date was used.`);
  return remark && !decides ? { ...line, name: `${line.name} - ${remark}`, aside: true } : line;
}

/** A test whose heading has rows, none of which is known as its week, would leave its classes on in silence. */
function testsWithoutWeek(lines: CalendarLine[]): string[] {
  const found = new Set(lines.map((line) => asClosure(line)?.name));
  const headings = new Set(lines.flatMap(({ heading }) => heading ?? []));
  return [...headings].flatMap((name) => {
    const round = asClosure({ name, from: "", to: "" });
    const isMissing = round?.kind === "exams" && !found.has(round.name);
    return isMissing
      ? `No row under “${quoted(name)}” is named Examination Schedule, so it cancels no classes.`
      : [];
  });
}

/** An academic calendar or a list of holidays; null for any other table. */
export function findCalendar(table: Table): FoundTable | null {
  const titleRows = titleOf(table);
  const titleLines = titleRows
    .flatMap(({ cells }) => cells.map(({ text }) => text))
    .filter((text) => !ISSUED.test(text));
  const title = titleLines.join(" ");
  const walk = new CalendarWalker(title);
  const lastLine = titleLines.at(-1) ?? "";
  const daysOff = [...titleLines, table.name].find((text) => headsDaysOff(text) && !/academic/i.test(text));
  if (daysOff && (daysOff === lastLine || !/academic/i.test(title))) walk.setHeading(daysOff, false);
  table.rows.slice(titleRows.length).forEach((row) => walk.step(row));
  walk.setHeading(null, false);

  const { entries } = walk;
  const bounds = entries.some(({ meaning }) => startsClasses(meaning) || endsClasses(meaning));
  const closures = entries.filter(({ meaning }) => asClosure({ ...meaning, from: "", to: "" }));
  const isSure = bounds || TITLE.test(title);
  if (entries.length === 0 || (!isSure && closures.length * 2 <= entries.length)) return null;
  return {
    isSure,
    read(fileName) {
      const notes: string[] = [];
      const resolved = resolveDates(fileName, entries, "calendar", notes);
      const lines = entries.flatMap((entry) => {
        const days = resolved.get(entry)!;
        if ("from" in days) return lineOf(entry, days.from, days.to, notes);
        notes.push(`${entry.place} was left out: ${days.problem}.`);
        return [];
      });
      const audience = audienceOfTitle(
        titleLines.flatMap((text) => withoutContacts(text).split("\n")).map(tidy),
      );
      return { lines, exams: [], notes: [...notes, ...testsWithoutWeek(lines), ...walk.notes], audience };
    },
  };
}
