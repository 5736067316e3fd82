import type { GridSheet } from "@/lib/model/grid";
import { readDatesGrid, type DatesFile } from "@/lib/reading/documents/read-dates-file";
import { readCsv } from "@/lib/reading/grid/csv";
import { parseCell } from "./date-sheet/parts";
import { findCodes } from "./written/codes";

function kindOf(line: string): string {
  const { dates, times, rest } = parseCell(
    { col: 0, lastCol: 0, text: line, tall: false, own: true, withdrawn: null },
    undefined,
  );
  const hasCode = findCodes(rest).length > 0;
  return (
    [dates.length > 0 && "date", times.length > 0 && "time", hasCode && "code"].filter(Boolean).join() ||
    "text"
  );
}

/** A PDF often gives each cell a line. The rows are found again where the kinds of the lines repeat. */
function rowsOfCells(lines: string[]): string[] | null {
  const kinds = lines.map(kindOf);
  const last = kinds.lastIndexOf("date");
  const previous = kinds.lastIndexOf("date", last - 1);
  const width = previous >= 0 && previous < last ? last - previous : lines.length;
  const count = kinds.filter((kind) => kind === "date").length;
  const start = lines.length - count * width;
  const row = kinds.slice(-width);
  const isOneSitting = ["time", "code"].every((one) => row.filter((kind) => kind === one).length <= 1);
  const repeats = start >= 0 && kinds.slice(start).every((kind, at) => kind === row[at % width]);
  // With no code, several lines of text under one time are as likely to be several papers.
  const isOnePaper = row.includes("code") || row.filter((kind) => kind === "text").length === 1;
  if (count === 0 || !repeats || !row.includes("time") || !isOneSitting || !isOnePaper) return null;
  const rows = Array.from({ length: count }, (_, at) =>
    lines.slice(start + at * width, start + (at + 1) * width),
  );
  return [...lines.slice(0, start), ...rows.map((cells) => cells.join("\t"))];
}

/** Joins each line that is only a code with the name that follows it, or that comes first where the first one does. */
function withNames(lines: string[]): string[] {
  const kinds = lines.map(kindOf);
  const isCode = (at: number): boolean => findCodes(lines[at]!)[0]?.code === lines[at];
  const first = lines.findIndex((_, at) => isCode(at));
  const step = first > 1 && kinds[first - 1] === "text" && kinds[first - 2] !== "text" ? -1 : 1;
  const joined = [...lines];
  lines.forEach((line, at) => {
    if (!isCode(at) || kinds[at + step] !== "text") return;
    joined[at] = `${line} ${lines[at + step]}`;
    joined[at + step] = "";
  });
  return joined;
}

/** A whole date sheet is under 50,000. */
const MOST_CHARACTERS = 500_000;

/** What parts the cells. Rows copied from a PDF or a message have nothing, and their commas are a name's. */
function delimiterOf(lines: string[]): RegExp | string | null {
  const inMost = (pattern: RegExp): boolean =>
    lines.filter((line) => pattern.test(line)).length * 2 >= lines.length;
  if (lines.some((line) => /\S\t/.test(line))) return "\t";
  if (inMost(/\|/)) return "|";
  if (inMost(/;.*;/)) return ";";
  if (inMost(/,\S.*,|(?:[ap]\.?m\.?|[:.]\d\d), /i)) return ",";
  const gaps = lines.map((line) => line.trim().split(/ {2,}/).length).filter((count) => count > 1);
  return gaps.length * 2 >= lines.length && new Set(gaps).size === 1 ? / {2,}/g : null;
}

function gridOfPastedRows(pasted: string): GridSheet[] {
  if (pasted.length > MOST_CHARACTERS) {
    throw new Error(
      `This is over ${MOST_CHARACTERS.toLocaleString("en-US")} characters, too long for a date sheet. Paste only its rows.`,
    );
  }
  const text = pasted.replace(/\r\n?/g, "\n");
  const lines = text.split("\n").filter((line) => line.trim());
  const delimiter = delimiterOf(lines);
  if (typeof delimiter === "string") return readCsv(`sep=${delimiter}\n${text}`);
  if (delimiter) return readCsv(`sep=\t\n${text.replace(/^ +/gm, "").replace(delimiter, "\t")}`);
  const bare = text.split("\n").map((line) => line.trim());
  return readCsv(`sep=\t\n${(rowsOfCells(bare.filter(Boolean)) ?? withNames(bare)).join("\n")}`);
}

/**
 * Reads rows from a spreadsheet, a web page, a PDF or a photo. `term` gives the year where they do not. Null where
 * they hold no exam.
 */
export function readPastedRows(pasted: string, term: string): DatesFile | null {
  return readDatesGrid("What you pasted", gridOfPastedRows(pasted), term);
}
