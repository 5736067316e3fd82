import { Refusal } from "./refusal";

const MB = 1024 * 1024;

/** Each is far beyond a real timetable, and keeps a wrong file from exhausting a phone. */
export const LIMITS = { fileBytes: 20 * MB, unpackedBytes: 200 * MB, cells: 500_000, pdfPages: 50 };

/** How much to unpack between checks. Deflate grows at most a thousandfold, so this is 4 MB at worst. */
export const SLICE_BYTES = 4096;

const KEEP_LESS = "Save only the timetable as a file of its own, and use that.";

/** Takes a size, so that a caller can refuse a file before loading it. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new Refusal(`This file is larger than the limit of ${LIMITS.fileBytes / MB} MB. ${KEEP_LESS}`);
  }
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > LIMITS.unpackedBytes) {
    throw new Refusal(
      `This file unpacks to more than the limit of ${LIMITS.unpackedBytes / MB} MB. ${KEEP_LESS}`,
    );
  }
}

export function checkPageCount(pages: number): void {
  if (pages > LIMITS.pdfPages) {
    throw new Refusal(`This PDF has ${pages} pages, and the limit is ${LIMITS.pdfPages}. ${KEEP_LESS}`);
  }
}

export function checkCellCount(cells: number): void {
  if (cells > LIMITS.cells) {
    const limit = LIMITS.cells.toLocaleString("en-US");
    throw new Refusal(`This file has more than the limit of ${limit} filled cells. ${KEEP_LESS}`);
  }
}

/** Counts the non-empty cells of one file as they come, over all of its sheets. */
export class CellBudget {
  private cells = 0;
  private characters = 0;

  spend(text: string): void {
    this.cells += 1;
    checkCellCount(this.cells);
    // A workbook stores a text once, however many cells hold it.
    this.characters += text.length;
    checkUnpackedSize(this.characters);
  }
}
