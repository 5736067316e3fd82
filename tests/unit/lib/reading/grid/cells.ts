import { openSheets } from "@/lib/reading/grid/open";

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export async function cellsOf(bytes: Uint8Array) {
  const [sheet] = await openSheets(bytes);
  return sheet?.cells ?? [];
}

/** The first sheet's cells as "row,col text", with "+2" for a span of two columns and "v2" for two rows. */
export async function layoutOf(bytes: Uint8Array) {
  return (await cellsOf(bytes)).map(
    ({ row, col, colSpan, rowSpan, text }) =>
      `${row},${col}${colSpan ? `+${colSpan}` : ""}${rowSpan ? `v${rowSpan}` : ""} ${text}`,
  );
}
