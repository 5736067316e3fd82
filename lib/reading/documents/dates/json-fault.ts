import { parse } from "@humanwhocodes/momoa";

/** By the text just before and from the place where parsing stopped. The first that fits is the cause. */
const CAUSES: [before: RegExp, from: RegExp, cause: string][] = [
  [/,$/, /^[\]}]/, "there is a comma after the last item. Remove that comma"],
  [/$/, /^(?:\/[/*]|#)/, "there is a comment, which JSON does not allow. Remove it"],
  [/$/, /^`/, "there is a code fence (```) around the JSON. Remove it"],
  [/$/, /^['‘’“”]/, 'a text is in single or curly quotes. Use straight double quotes (")'],
  [/[{,]$/, /^\w+\s*:/, "a field's name has no quotes. Put it in double quotes (\")"],
  [/["}\]\w]$/, /^["{]/, "a comma is missing. Add one after the item before"],
  [/[^]$/, /^\n/, 'a quote is not closed. End the text with a double quote (")'],
];

/** Browsers word JSON's errors differently, and some give no place, so another parser finds it. */
function offsetOfFault(text: string): number {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof Error && "offset" in error) return Number(error.offset);
    throw error;
  }
  return 0;
}

/** Why a list is not valid JSON, as the end of a sentence about the file. */
export function describeJsonFault(text: string): string {
  const offset = offsetOfFault(text);
  const [before, from] = [text.slice(0, offset).trimEnd(), text.slice(offset)];
  const known = CAUSES.find(([end, start]) => end.test(before.slice(-1)) && start.test(from));
  // A comma too many is on the line before the bracket that shows it.
  const line = (known === CAUSES[0] ? before : text.slice(0, offset)).split("\n").length;
  if (known) return `is not valid JSON: on line ${line}, ${known[2]}, and try again.`;
  if (!/[\n\]]/.test(from.trimEnd()) && !before.endsWith("]")) {
    return `is damaged or cut off: it stops on line ${line}, before its list is closed. Download it again.`;
  }
  const found = from.split("\n", 1)[0]!.slice(0, 20);
  return `is not valid JSON: on line ${line}, “${found}” is not expected. Mend that line, and try again.`;
}
