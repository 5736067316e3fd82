import { groupBy } from "@/lib/common/lists";
import type { GridCell, GridSheet } from "@/lib/model/grid";
import { tidy } from "./dates-rows";

/** A full stop, or the "[dot]" that hides an address from robots. */
const DOT = String.raw`(?:\.| ?[[({]dot[\])}] ?| dot )`;
const EMAIL = new RegExp(
  String.raw`[\w.+-]{1,64} ?(?:@|[[({]at[\])}]) ?[\w-]{1,64}(?:${DOT}[\w-]{1,64})+`,
  "gi",
);
const PHONES = [
  String.raw`\+ ?91(?:[ ().-]{0,2}\d){10}`, // +91-120-2594300
  // 98765 43210, 987-654-3210, 9876 543 210, 9876 543210, and the same straight after a word: Mob9876543210
  String.raw`(?<!\d)(?:0|91[ -]?)?[6-9](?:\d{4}[ .-]?\d{5}|\d\d[ .-]\d{3}[ .-]\d{4}|\d{3}[ .-]\d{3}[ .-]?\d{3})`,
  String.raw`\(?\b0\d{2,4}\)?[ -]{0,3}\d{3,4}[ -]?\d{4}`, // (0120) 259 4300
  String.raw`\bextn?\b\W{0,3}\d{2,5}`, // ext. 214
];
const PHONE = new RegExp(String.raw`(?:${PHONES.join("|")})\b`, "gi");
/** What is left of "Phone: 98765 43210". */
const LABEL = /\b(?:e-?mail|phone|ph|mob(?:ile)?|tel|contact)(?: no)?[.: -]{0,3}\0/gi;
/** A person's name runs to the end of its line, or to a bracket or a course's code. */
const PERSON =
  /(?:\b(?:(?:Dr|Prof|Mrs?|Shri|Smt)[. ]|Ms\.)|\binvigilators?\b|\b(?:co-?ordinator|faculty|teacher|instructor|contact)s? ?[:-])(?:(?!\b\d\d[A-Z])[^\n()])*/gi;

/** The text without e-mail addresses and phone numbers. */
export function withoutContacts(text: string): string {
  const marked = text.replace(EMAIL, "\0").replace(PHONE, "\0");
  if (marked === text) return text;
  return marked
    .replace(LABEL, "\0")
    .replace(/[ ,;:/-]{0,3}\0/g, "")
    .replace(/ ?(?:\( ?\)|< ?>)/g, "")
    .trim();
}

/** The text without the people that a title or a label marks. Not for calendars: a holiday may be named after one. */
export const withoutPeople = (text: string): string => text.replace(PERSON, "");

/** Enough to find a row by. */
const QUOTED_LENGTH = 60;

/** A text without the punctuation that joined it to its neighbours. */
export function trimmed(text: string): string {
  const bare = tidy(withoutContacts(text))
    .replace(/ ?[([]\W{0,4}[)\]]/g, "")
    .replace(/^[\s,;:|/&.)\]•·–—-]+|(?:[\s,;:|/&([•·–—]|(?<= )-)+$/g, "");
  return /^[([][^)\]]*$/.test(bare) ? bare.slice(1) : bare.replace(/^([^([]*)[)\]]$/, "$1");
}

/** A cell's text as a message may show it. */
export function quoted(text: string): string {
  const shown = tidy(withoutContacts(text));
  return shown.length > QUOTED_LENGTH ? `${shown.slice(0, QUOTED_LENGTH).trimEnd()}…` : shown;
}

export const hasWords = (text: string): boolean => /\p{L}.*\p{L}/su.test(text);

/** The lines under a table that say who issued it and who gets it. */
export const SIGN_OFF =
  /^\W*(?:(?:dy\.? |deputy |assistant |asst\.? )?(?:registrar|dean|director|controller of|vice.?chancellor)(?![^(]*meeting)|copy to|cc\b|distribution\W*$|sd\/|signed\b|signature(?: of\b|\W*$)|by order|page \d|for (?:any )?quer|contact\W*(?:$|:|us\b|no\b|person|details))/i;

/** No table of dates is wider, and a merged cell is copied to each of its rows. */
const WIDEST = 200;

export interface Cell {
  col: number;
  lastCol: number;
  text: string;
  /** It is merged over several rows, and each of them has it. */
  tall: boolean;
  /** False for the copies of a merged cell in the rows after its first. */
  own: boolean;
  /** Why the cell is left out, if it is. */
  withdrawn: "struck through" | "hidden" | null;
}

export interface Row {
  /** "Row 7", as a message starts. */
  where: string;
  cells: Cell[];
  afterEmptyRow: boolean;
}

export interface Table {
  name: string;
  hidden: boolean;
  rows: Row[];
}

function cellOf({ col, colSpan = 1, rowSpan = 1, text, struck, hidden }: GridCell): Cell {
  return {
    col,
    lastCol: col + colSpan - 1,
    text: text
      // Only the ligatures of PDFs and full-width forms: "№" and "²" stay as they were typed.
      .replace(/[\ufb00-\ufb06\uff01-\uff5e]/g, (sign) => sign.normalize("NFKC"))
      .replace(/[\0\u00ad\u200b\u200e\u200f\u2060]/g, "")
      .replace(/\s+/g, (space) => (space.includes("\n") ? "\n" : " "))
      .trim()
      // A spreadsheet's ways of keeping a date as text: '11-05-2026 and ="11-05-2026".
      .replace(/^'(?=\d)|^="(.*)"$/, "$1"),
    tall: rowSpan > 1,
    own: true,
    withdrawn: struck ? "struck through" : hidden ? "hidden" : null,
  };
}

function rowsOf({ cells }: GridSheet, where: (row: number) => string): Row[] {
  let merged: GridCell[] = [];
  let previous = -1;
  return [...groupBy(cells, ({ row }) => row)].map(([at, own]) => {
    merged = merged.filter(({ row, rowSpan = 1 }) => at < row + rowSpan);
    const copies = merged.map((cell) => ({ ...cellOf(cell), own: false }));
    merged.push(...own.filter(({ rowSpan, col }) => rowSpan && col < WIDEST));
    const afterEmptyRow = at > previous + 1;
    previous = at;
    return {
      where: where(at + 1),
      cells: [...copies, ...own.map(cellOf)].filter(({ text }) => text).sort((a, b) => a.col - b.col),
      afterEmptyRow,
    };
  });
}

/** A table for each tab. A PDF's sheets are only its pages in groups, so they make one. */
export function tablesOf(sheets: readonly GridSheet[]): Table[] {
  if (sheets.every(({ hasAddresses }) => !hasAddresses)) {
    return [{ name: "", hidden: false, rows: sheets.flatMap((sheet) => rowsOf(sheet, () => "A row")) }];
  }
  return sheets.map((sheet) => ({
    name: sheet.name,
    hidden: sheet.hidden,
    rows: rowsOf(sheet, (row) => (sheets.length > 1 ? `Row ${row} of “${sheet.name}”` : `Row ${row}`)),
  }));
}

export const textOfRow = ({ cells }: Row): string => cells.map(({ text }) => text).join(" ");

/** "Row 7 (Optics)". */
export const describeRow = ({ where }: Row, what: string | undefined): string =>
  what ? `${where} (${what})` : where;
