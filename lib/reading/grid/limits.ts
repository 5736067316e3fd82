/** A file that cannot be read. The message is for the user: what the file is, and what to do. */
export class Refusal extends Error {
  override name = "Refusal";
}

/** A table with no class in it, which may be another of the term's documents. */
export class OtherDocument extends Refusal {
  override name = "OtherDocument";
}

/** By name, since an error from the worker has lost its class. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && ["Refusal", "OtherDocument"].includes(error.name);

export const ASK_FOR_TIMETABLE = "Use the timetable's Excel, CSV or PDF file instead.";
export const SAVE_AS_XLSX = "Open it in Excel or LibreOffice, save it as .xlsx, and use that.";
export const WORD =
  "This is a Word document. Save it as a PDF, or paste its table into a spreadsheet, and use that.";

export const lockedWorkbook = (): Refusal =>
  new Refusal("This workbook is locked with a password. Open it, save a copy without one, and use that.");

export const damaged = (what: string, cause?: unknown): Refusal =>
  new Refusal(`This ${what} is damaged or was cut off. Download it again.`, { cause });

/** Parsers say what broke in their own terms; to the user, all of it is a damaged file. */
export function refusingDamage<T>(what: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged(what, error);
  }
}

const MB = 1024 * 1024;

/** Each is far beyond a real timetable, and keeps a wrong file from exhausting a phone. */
export const LIMITS = {
  fileBytes: 20 * MB,
  unpackedBytes: 200 * MB,
  cells: 500_000,
  timetableCells: 10_000,
  pdfPages: 50,
};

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

export function timetableTooLong(tab: string): Refusal {
  const limit = LIMITS.timetableCells.toLocaleString("en-US");
  return new Refusal(`“${tab}” has more than a timetable's limit of ${limit} filled cells. ${KEEP_LESS}`);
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
