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
