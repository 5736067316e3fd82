import { groupBy } from "@/lib/common/lists";
import type { GridCell, GridSheet } from "@/lib/model/grid";

export type Row = GridCell[];

/** No name or heading comes near this, and patterns stay quick below it. */
const LONGEST_TEXT = 300;

const E_MAIL = /[^\s(<,;]*(?:@|\[at\]|https?:\/\/|www\.)[^\s)>,;]*/gi;
const PHONE = /\+?\b\d(?:[ -]?\d){6,}\b/g;

/** One line, without any contact detail that was typed into the same cell. */
function plain(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .normalize("NFKC")
    .replace(E_MAIL, "")
    .replace(PHONE, "")
    .replace(/[(<][\s,;]*[)>]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/^ |[ ,;]+$/g, "");
}

/** The rows of a sheet that its author meant to be read. */
export function rowsOf({ cells }: GridSheet): Row[] {
  const shown = cells
    .filter(({ hidden, struck }) => !hidden && !struck)
    .map((cell) => ({ ...cell, text: plain(cell.text) }))
    .filter(({ text }) => text !== "");
  return [...groupBy(shown, ({ row }) => row).values()];
}

export const textOf = (rows: Row[]): string => rows.flatMap((row) => row.map(({ text }) => text)).join("\n");

/** Whether a cell stands under a heading, either of which may be merged over several columns. */
export function isUnder(cell: GridCell, heading: GridCell): boolean {
  return cell.col < heading.col + (heading.colSpan ?? 1) && heading.col < cell.col + (cell.colSpan ?? 1);
}
