import SSF from "ssf";
import type { Content } from "./collector";
import { textContent, type Style } from "./styled";

/** A number as the spreadsheet shows it: a typed `9:00` is stored as 0.375. */
export function numberContent(value: number, style: Style): Content {
  return textContent([{ text: formatNumber(value, style.numberFormat) }], style);
}

function formatNumber(value: number, format: string | number): string {
  try {
    return SSF.format(format, value) || String(value);
  } catch {
    // Some regional formats are beyond SSF; the bare number loses nothing.
    return String(value);
  }
}
