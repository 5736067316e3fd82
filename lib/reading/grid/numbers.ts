import SSF from "ssf";
import { textContent, type Content, type Style } from "./collector";

/**
 * A number as the spreadsheet shows it: a typed `9:00` is stored as 0.375. A date is a count of days since 1900,
 * or since 1904 in a workbook that says so.
 */
export function numberContent(value: number, style: Style, date1904: boolean): Content {
  return textContent([{ text: formatNumber(value, style.numberFormat, date1904) }], style);
}

const BUILT_IN: Record<number, string> = { 14: "m/d/yy", 22: "m/d/yy h:mm" };
/** m/d/yy. Excel's usual date is stored so, and shown in the order of whichever country opens it. */
const MONTH_FIRST = /(?<![dmy\\/.-])mm?(?:\\?[/.-]|"[/.-]")dd?(?:(?:\\?[/.-]|"[/.-]")y+)?(?![dy])/i;

/** Every reader takes the day first, so 11 May must not reach them as 5/11/26. */
function dayFirst(format: string | number): string | number {
  const code = typeof format === "number" ? BUILT_IN[format] : format;
  if (!code || /y\W+m/i.test(code) || !MONTH_FIRST.test(code)) return format;
  return code.replace(MONTH_FIRST, "dd-mm-yyyy");
}

function formatNumber(value: number, format: string | number, date1904: boolean): string {
  try {
    return SSF.format(dayFirst(format), value, { date1904 }) || String(value);
  } catch {
    // Some regional formats are beyond SSF; the bare number loses nothing.
    return String(value);
  }
}
