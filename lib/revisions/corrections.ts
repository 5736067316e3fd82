import type { Correction } from "@/lib/model/catalog";

const withoutSpaces = ({ text }: { text: string }) => text.replace(/\s+/g, "");

/** Whether a correction of one text would apply to the other. */
export function sameText(a: { text: string }, b: { text: string }): boolean {
  return withoutSpaces(a) === withoutSpaces(b);
}

/** Of two corrections of one text, the later stands. */
export function mergeCorrections(...lists: Correction[][]): Correction[] {
  return [...new Map(lists.flat().map((item) => [withoutSpaces(item), item])).values()];
}
