import CFB from "cfb";
import type { GridSheet } from "@/lib/model/grid";
import { CellCollector } from "@/lib/reading/grid/collector";
import {
  ASK_FOR_TIMETABLE,
  CellBudget,
  lockedWorkbook,
  Refusal,
  refusingDamage,
  SAVE_AS_XLSX,
  WORD,
} from "@/lib/reading/grid/limits";
import { readGlobals } from "./globals";
import { recordsFrom } from "./records";
import { readWorksheet } from "./worksheet";

/** Every older Office file, and any locked newer one, is the same container of named streams. */
function workbookStream(bytes: Uint8Array): DataView {
  const container = CFB.parse(bytes);
  const workbook = CFB.find(container, "/Workbook");
  if (workbook) return new DataView(Uint8Array.from(workbook.content).buffer);
  if (CFB.find(container, "/EncryptedPackage")) throw lockedWorkbook();
  if (CFB.find(container, "/WordDocument")) throw new Refusal(WORD);
  if (CFB.find(container, "/Book"))
    throw new Refusal(`This workbook is in Excel 95's format. ${SAVE_AS_XLSX}`);
  throw new Refusal(`This is an Office file, but not a workbook. ${ASK_FOR_TIMETABLE}`);
}

export function readXls(bytes: Uint8Array): GridSheet[] {
  return refusingDamage("workbook", () => {
    const stream = workbookStream(bytes);
    const globals = readGlobals(stream);
    if (globals.sheets.length === 0) throw new Error("The workbook lists no sheets");
    const budget = new CellBudget();
    return globals.sheets.map(({ name, hidden, start }) => {
      const collector = new CellCollector(budget);
      readWorksheet(recordsFrom(stream, start), globals, collector);
      return collector.worksheet(name, hidden);
    });
  });
}
