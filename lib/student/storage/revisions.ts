import { placeKey } from "@/lib/model/link";
import type { DroppedSheet, Revision } from "@/lib/model/summary";

// Sheets are revised two or three times a term, and each takes up to a megabyte.
const MAX_EARLIER = 5;

/** The sheet, with the files of another among its earlier ones. */
export function withEarlier(sheet: DroppedSheet, other: DroppedSheet | undefined): DroppedSheet {
  const files = new Map<string, Revision>();
  for (const { version, fileName, fileHash, droppedAt } of [
    ...sheet.earlier,
    ...(other ? [other, ...other.earlier] : []),
  ]) {
    if (fileHash !== sheet.fileHash && !files.has(fileHash))
      files.set(fileHash, { version, fileName, fileHash, droppedAt });
  }
  return { ...sheet, earlier: [...files.values()].slice(0, MAX_EARLIER) };
}

const sameSheet = (a: DroppedSheet, b: DroppedSheet) =>
  placeKey(a) === placeKey(b) && (a.id === b.id || a.sheet === b.sheet);

/** Adds a backup's sheets. Where a sheet is here already it stays, and the backup's can be restored from it. */
export function addSheets(here: DroppedSheet[], more: DroppedSheet[]): DroppedSheet[] {
  const merged = here.map((own) => {
    const twin = more.find((other) => sameSheet(own, other));
    return withEarlier(own, twin);
  });
  return [...merged, ...more.filter((other) => !here.some((own) => sameSheet(own, other)))];
}

/** Takes some sheets out and puts others in, leaving the rest, which another tab may have changed. */
export function swapSheets(
  sheets: DroppedSheet[],
  out: DroppedSheet[],
  added: DroppedSheet[],
): DroppedSheet[] {
  const gone = new Set([...out, ...added].map(({ id }) => id));
  return [...sheets.filter(({ id }) => !gone.has(id)), ...added];
}
