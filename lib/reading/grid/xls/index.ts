import CFB from "cfb";
import type { GridSheet } from "@/lib/model/grid";
import { CellCollector, PLAIN, textContent, type Run } from "@/lib/reading/grid/collector";
import {
  ASK_FOR_TIMETABLE,
  CellBudget,
  lockedWorkbook,
  Refusal,
  refusingDamage,
  SAVE_AS_XLSX,
  WORD,
} from "@/lib/reading/grid/limits";
import { numberContent } from "@/lib/reading/grid/numbers";
import { readGlobals, type Globals } from "./globals";
import { RECORD, recordsFrom, type BiffRecord } from "./records";

const HIDDEN_ROW = 0x20;
const HIDDEN_COLUMNS = 1;

/** An "RK" number: an integer or the top of a double, perhaps times a hundred. */
function unpack(packed: number): number {
  const double = new DataView(new ArrayBuffer(8));
  double.setInt32(0, packed & ~3);
  const value = packed & 2 ? packed >> 2 : double.getFloat64(0);
  return packed & 1 ? value / 100 : value;
}

/** Hands a worksheet's cells and merges to a collector. */
function readWorksheet(records: Iterable<BiffRecord>, globals: Globals, collector: CellCollector): void {
  type Place = [row: number, col: number, style: number];
  const placeIn = (record: BiffRecord): Place => [record.u16(), record.u16(), record.u16()];
  const add = ([row, col, styleIndex]: Place, value: number | Run[] | undefined): void => {
    if (value === undefined) throw new Error("A cell's shared string is missing");
    const style = globals.styles[styleIndex] ?? PLAIN;
    const content = Array.isArray(value)
      ? textContent(value, style)
      : numberContent(value, style, globals.date1904);
    collector.add(row, col, content);
  };
  let lastFormula: Place | undefined;

  for (const record of records) {
    switch (record.type) {
      case RECORD.sharedString:
        add(placeIn(record), globals.strings[record.i32()]);
        break;
      case RECORD.label:
        add(placeIn(record), [{ text: record.text() }]);
        break;
      case RECORD.number:
        add(placeIn(record), record.bytes(8).getFloat64(0, true));
        break;
      case RECORD.packedNumber:
        add(placeIn(record), unpack(record.i32()));
        break;
      case RECORD.packedNumbers: {
        const row = record.u16();
        for (let col = record.u16(); record.left > 2; col++)
          add([row, col, record.u16()], unpack(record.i32()));
        break;
      }
      case RECORD.formula: {
        lastFormula = placeIn(record);
        // A result that is no number is stored as NaN; if it is a text, that follows in a record of its own.
        const result = record.bytes(8).getFloat64(0, true);
        if (!Number.isNaN(result)) add(lastFormula, result);
        break;
      }
      case RECORD.formulaText:
        if (lastFormula) add(lastFormula, [{ text: record.text() }]);
        break;
      case RECORD.row: {
        const row = record.u16();
        record.skip(10);
        if (record.u16() & HIDDEN_ROW) collector.hideRow(row);
        break;
      }
      case RECORD.columns: {
        const [first, last, width] = [record.u16(), record.u16(), record.u16()];
        record.skip(2);
        if (record.u16() & HIDDEN_COLUMNS || width === 0) collector.hideColumns(first, last);
        break;
      }
      case RECORD.merges:
        for (let left = record.u16(); left > 0; left--) {
          collector.merge({
            row: record.u16(),
            lastRow: record.u16(),
            col: record.u16(),
            lastCol: record.u16(),
          });
        }
    }
  }
}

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
