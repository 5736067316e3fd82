import Papa from "papaparse";

/** What a spreadsheet may run, the full-width forms too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Without it Excel takes UTF-8 for the local code page. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Every cell stays text in a spreadsheet. */
export function csvText(rows: string[][]): string {
  return `${BYTE_ORDER_MARK}${Papa.unparse(rows, { quotes: true, escapeFormulae: FORMULA })}\r\n`;
}
