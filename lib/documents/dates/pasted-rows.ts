import type { GridSheet } from "@/lib/model/grid";
import { readCsv } from "@/lib/sheet/csv";
import { readDatesGrid, type DatesFile } from "../read-dates-file";
import { rowsOfCells, withNames } from "./cell-lines";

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

/** Reads rows from a spreadsheet, a web page, a PDF or a message. `term` gives the year where they do not. */
export function readPastedRows(pasted: string, term: string): DatesFile {
  const file = readDatesGrid("What you pasted", gridOfPastedRows(pasted), term);
  if (file) return file;
  throw new Error(
    "No exam was found in these rows. Each paper needs a date, a time, and a code or a name, such as: 11-05-2026 10:00 AM Physics.",
  );
}
