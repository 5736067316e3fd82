import type { GridCell } from "@/lib/model/grid";
import { writeXlsx } from "./xlsx";

const DAYS = ["MON", "TUE", "WED", "THU", "FRI", "SAT"];
const HOURS = [9, 10, 11, 12, 13, 14, 15, 16];

function header(hour: number): string {
  return `${hour % 12 || 12}-${hour % 12 || 12}.50 ${hour < 12 ? "AM" : "PM"}`;
}

/** The cells of one day, from row 0, each in the first row that is free across its width. */
function dayCells(lines: string[], day: string): GridCell[] {
  const cells: Required<Pick<GridCell, "row" | "col" | "colSpan" | "text">>[] = [];
  for (const line of lines) {
    const [text = "", times = ""] = line.split(" @ ");
    for (const [, from, to] of times.matchAll(new RegExp(`${day} (\\d+)(?:-(\\d+))?`, "gi"))) {
      const col = HOURS.indexOf(Number(from)) + 1;
      const colSpan = to ? Number(to) - Number(from) : 1;
      const above = cells.filter((cell) => cell.col < col + colSpan && col < cell.col + cell.colSpan);
      cells.push({ row: Math.max(-1, ...above.map(({ row }) => row)) + 1, col, colSpan, text });
    }
  }
  return cells;
}

/**
 * An .xlsx laid out like JIIT's, from three paragraphs: the title and the tab's name; a line for each cell text,
 * with its times ("PA1(CS171)-CL01/ALP @ Mon 9-11, Thu 14-16"); and the legend ("CS171 | 99B15CS171 | Name").
 */
export function workbookOf(source: string, faculty: readonly string[] = []): Uint8Array {
  const paragraphs = source.trim().split(/\r?\n\s*\n/);
  const [[title = "", tab = ""] = [], lines = [], legend = []] = paragraphs.map((text) =>
    text.split(/\s*\n\s*/),
  );
  const cells: GridCell[] = [
    { row: 0, col: 0, colSpan: HOURS.length + 1, text: title },
    ...HOURS.map((hour, at) => ({ row: 1, col: at + 1, text: header(hour) })),
  ];
  let row = 2;
  for (const day of DAYS) {
    const own = dayCells(lines, day);
    const rowSpan = Math.max(0, ...own.map((cell) => cell.row)) + 1;
    cells.push({ row, col: 0, rowSpan, text: day }, ...own.map((cell) => ({ ...cell, row: row + cell.row })));
    row += rowSpan;
  }
  const subjects = ["SHORT CODE | SUBJECT CODE | SUBJECT NAME", ...legend].flatMap((line, at) =>
    line.split(" | ").map((text, col) => ({ row: row + 2 + at, col: col + 1, text })),
  );
  const teaching = faculty.filter((line) => source.includes(`/${line.split(" ")[0]} @`));
  const teachers = ["FACULTY ABBREVIATIONS", ...teaching].map((text, at) => ({
    row: row + 2 + at,
    col: 6,
    text,
  }));
  return writeXlsx(tab, [...cells, ...subjects, ...(teaching.length > 0 ? teachers : [])]);
}
