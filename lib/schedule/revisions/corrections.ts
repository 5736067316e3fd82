import type { Correction } from "@/lib/model/catalog";

/** A correction applies to every cell with its text, white space aside. */
export const textKey = ({ text }: { text: string }): string => text.replace(/\s+/g, "");

/** Whether a correction of one text would apply to the other. */
export function sameText(a: { text: string }, b: { text: string }): boolean {
  return textKey(a) === textKey(b);
}

/** Of two corrections of one text, the later stands. */
export function mergeCorrections(...lists: Correction[][]): Correction[] {
  return [...new Map(lists.flat().map((item) => [textKey(item), item])).values()];
}
