import type { Correction } from "@/lib/model/catalog";

type Target = Pick<Correction, "kind" | "text">;

/** A correction applies to every cell, or every teacher and so on, with its text, white space aside. */
export const textKey = ({ kind, text }: Target): string => `${kind ?? ""} ${text.replace(/\s+/g, "")}`;

/** Whether a correction of one text would apply to the other. */
export function sameText(a: Target, b: Target): boolean {
  return textKey(a) === textKey(b);
}

/** Of two corrections of one text, the later stands. */
export function mergeCorrections(...lists: Correction[][]): Correction[] {
  return [...new Map(lists.flat().map((item) => [textKey(item), item])).values()];
}
