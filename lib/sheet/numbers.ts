import SSF from "ssf";
import type { Content } from "./collector";
import { textContent, type Style } from "./styled";

/**
 * A number as the spreadsheet shows it: a typed `9:00` is stored as 0.375. A date is a count of days since 1900,
 * or since 1904 in a workbook that says so.
 */
export function numberContent(value: number, style: Style, date1904: boolean): Content {
  return textContent([{ text: formatNumber(value, style.numberFormat, date1904) }], style);
}

function formatNumber(value: number, format: string | number, date1904: boolean): string {
  try {
    return SSF.format(format, value, { date1904 }) || String(value);
  } catch {
    // Some regional formats are beyond SSF; the bare number loses nothing.
    return String(value);
  }
}
