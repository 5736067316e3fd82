import { partsOf } from "./date-sheet/parts";
import { findCodes } from "./written/codes";

function kindOf(line: string): string {
  const { dates, times, rest } = partsOf(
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
export function rowsOfCells(lines: string[]): string[] | null {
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
export function withNames(lines: string[]): string[] {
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
