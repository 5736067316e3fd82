import Papa from "papaparse";
import type { GridSheet } from "@/lib/model/grid";
import { CellCollector } from "./collector";
import { CellBudget, Refusal, SAVE_AS_XLSX } from "./limits";

const SAMPLE_CHARACTERS = 20_000;

/** Commas are common inside cells, and the others are not: one that splits most rows is the delimiter. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS).replace(/"[^"]*"/g, "x");
  const lines = sample.split("\n").filter((line) => line.trim());
  const rowsWith = (delimiter: string): number => lines.filter((line) => line.includes(delimiter)).length;
  const [best = ","] = ["\t", ";", "|"].sort((a, b) => rowsWith(b) - rowsWith(a));
  return rowsWith(best) * 2 >= lines.length ? best : ",";
}

export function readCsv(source: string): GridSheet[] {
  // Excel obeys a first line such as "sep=;", and does not count it as a row.
  const [hint = "", declared] = /^"?sep=(.)"?\n/i.exec(source) ?? [];
  const text = source.slice(hint.length);
  const collector = new CellCollector(new CellBudget());
  let row = 0;
  Papa.parse<string[]>(text, {
    delimiter: declared ?? guessDelimiter(text),
    newline: "\n",
    // The fast mode splits the whole text into rows before the limit on cells can act.
    fastMode: false,
    step: ({ data, errors }) => {
      // A stray quote swallows the cells after it.
      if (errors.length > 0) {
        throw new Refusal(
          `Row ${row + 1} of this CSV has a quotation mark that is not closed. ${SAVE_AS_XLSX}`,
        );
      }
      data.forEach((field, col) => collector.add(row, col, { text: field }));
      row += 1;
    },
  });
  return [
    { name: "Timetable", hidden: false, hasMerges: false, hasAddresses: true, cells: collector.cells() },
  ];
}
