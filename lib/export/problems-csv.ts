import { PROBLEM_KINDS, type Problem } from "@/lib/reading/check/problem";
import { csvText } from "./csv-text";

/** For the timetable office. */
export function problemsCsv(problems: readonly (Problem & { sheet: string })[]): string {
  const rows = problems.map(({ sheet, kind, cells, why }) => [
    sheet,
    PROBLEM_KINDS[kind],
    cells.join(", "),
    why,
  ]);
  return csvText([["Sheet", "Problem", "Cells", "What"], ...rows]);
}
