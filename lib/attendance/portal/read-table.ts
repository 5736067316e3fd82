// The portal's attendance table, as it is pasted: a row for each subject, amid headings, menus and other text.
import type { Moment } from "@/lib/model/date";
import { groupBy } from "@/lib/common/lists";
import { oneLine } from "@/lib/common/words";
import { hasBegun } from "../lessons";
import { sumOf, weightOf, type Subject } from "../subjects";
import { findSubject, type Mention } from "./find-subject";
import { columnsOf, readNumbers, type Reading } from "./read-numbers";
import { tokensOf, type Token } from "./tokens";

export interface PortalTable {
  read: Map<Subject, Reading>;
  unread: { line: string; why: string }[];
}

/** A whole page of the portal is far shorter. This keeps a book that is pasted by mistake from freezing the page. */
const MOST_LINES = 500;
const LONGEST_LINE = 400;

/** A phone's browser may copy each cell as a line, so "12/15" or "80%" alone goes with the line above. */
function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (const line of text.split(/[\r\n]+/, MOST_LINES).map((each) => each.slice(0, LONGEST_LINE))) {
    const isFigure = /^[\d\s./%()]+$/.test(line) && /[/%]/.test(line);
    if (line.trim()) lines.push(isFigure ? `${lines.pop() ?? ""}\t${line}` : line);
  }
  return lines;
}

/** Whether a line that is about none of my subjects is still a row of the table, and so worth naming. */
function looksLikeRow(tokens: Token[]): boolean {
  const last = tokens.findLast(({ kind }) => kind !== "break");
  const endsInCount = last?.kind === "number" && Number(last.text) <= 100 && tokens.length > 1;
  return endsInCount || tokens.some(({ kind }) => ["fraction", "percent", "code"].includes(kind));
}

interface Row extends Mention {
  line: string;
  reading: Reading | null;
}

/** One row, or a row of lectures and a row of tutorials for a subject that counts them together. */
function joinRows({ types }: Subject, rows: Row[]): Reading | string {
  const readings = rows.flatMap(({ reading }) => reading ?? []);
  const [first] = readings;
  if (!first) return "its numbers are unclear";
  const parts = rows.flatMap(({ kinds, reading }) => (reading && kinds.length === 1 ? kinds : []));
  if (types.length > 1 && parts.length > 0) {
    const isWhole =
      readings.length === 2 && new Set(parts).size === 2 && !readings.some((each) => each.percent);
    return isWhole ? sumOf(readings) : "lectures and tutorials count together here";
  }
  const agree = readings.every(({ attended, held }) => attended === first.attended && held === first.held);
  return agree ? first : "this subject is there twice";
}

/** `upTo` is when the figures were true. */
export function readPortalTable(text: string, subjects: readonly Subject[], upTo: Moment): PortalTable {
  const lines = linesOf(text).map((line) => {
    const tokens = tokensOf(line);
    return { line: oneLine(line), tokens, mention: findSubject(tokens, subjects) };
  });
  const others = lines.filter(({ mention }) => !mention);
  const headings = others.filter(({ tokens }) => !looksLikeRow(tokens)).map(({ line }) => line);
  const columns = columnsOf(headings.join("\n"));
  const table: PortalTable = { read: new Map(), unread: [] };
  const rows: Row[] = [];

  for (const { line, tokens, mention } of lines) {
    if (mention?.subjects.length === 1) {
      const expected = weightOf(mention.subjects[0]!.timetabled.filter((lesson) => hasBegun(lesson, upTo)));
      const own = mention.hasLabsToo ? { ...columns, overall: null } : columns;
      rows.push({ ...mention, line, reading: readNumbers(mention.rest, own, expected) });
    } else if (mention) {
      table.unread.push({
        line,
        why: `it could be ${mention.subjects.map((each) => each.shortName).join(" or ")}`,
      });
    } else if (looksLikeRow(tokens)) table.unread.push({ line, why: "no subject of yours has that name" });
  }
  for (const [subject, own] of groupBy(rows, (row) => row.subjects[0]!)) {
    const joined = joinRows(subject, own);
    if (typeof joined !== "string") table.read.set(subject, joined);
    for (const { line, reading } of own) {
      if (!reading) table.unread.push({ line, why: "its numbers are unclear" });
      else if (typeof joined === "string") table.unread.push({ line, why: joined });
    }
  }
  return table;
}
