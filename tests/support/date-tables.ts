import { readDatesGrid } from "@/lib/reading/documents/read-dates-file";
import { openSheets } from "@/lib/reading/grid/open";

/** Rows whose cells are parted by "|", as a CSV's bytes. "\\n" is a line break in a cell. */
export function csvOf(rows: string, separator = ",") {
  const quoted = (cell: string) => `"${cell.trim().replaceAll("\\n", "\n").replaceAll('"', '""')}"`;
  const lines = rows.trim().split("\n");
  return Buffer.from(lines.map((line) => line.split("|").map(quoted).join(separator)).join("\n"));
}

/** Reads a file's bytes, or rows as `csvOf` takes them. */
export async function readTable(source: string | Uint8Array) {
  return readDatesGrid("file", await openSheets(typeof source === "string" ? csvOf(source) : source));
}

/** "2031-05-12 10:00-12:00 90B11XX101 Optics". */
export const examsIn = (file) =>
  file?.terms.flatMap(({ exams }) =>
    exams.map(({ date, start, end, code, name }) =>
      [date, end ? `${start}-${end}` : start, code, name].filter(Boolean).join(" "),
    ),
  );
