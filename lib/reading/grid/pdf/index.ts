// Importing it lets pdf.js parse in this thread, in place of starting a worker of its own.
import "pdfjs-dist/legacy/build/pdf.worker.mjs";
import { Unzlib } from "fflate";
import { getDocument, VerbosityLevel, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { GridSheet } from "@/lib/model/grid";
import {
  CellBudget,
  checkPageCount,
  checkUnpackedSize,
  damaged,
  Refusal,
  SLICE_BYTES,
} from "@/lib/reading/grid/limits";
import { firstColumnEnd } from "./boxes";
import { drawingOf } from "./drawing";
import { readPage, type Page } from "./page";
import { stack } from "./stack";

// Fewer rows than this can match by chance.
const TELLING_ROWS = 5;

/** The words down a page's first column, such as its days. */
function labelsOf({ table, cells }: Page): string[] {
  const firstEnd = firstColumnEnd(table);
  return cells
    .filter(({ ruled, box, content }) => ruled && box.right <= firstEnd && /^\p{L}{3,}$/u.test(content.text))
    .map(({ content }) => content.text.toUpperCase());
}

const same = (a: number[], b: number[]): boolean =>
  a.length === b.length && a.every((value, at) => Math.abs(value - b[at]!) < 1);

/** A page with the same rows as an earlier one but other columns holds the rest of its width. */
function isBeside(page: Page, earlier: Page): boolean {
  const [a, b] = [page.table, earlier.table];
  return a.ys.length > TELLING_ROWS && same(a.ys, b.ys) && !same(a.xs, b.xs);
}

/** Pages by the table that they belong to: a new one starts where the first column's labels start again. */
function groupByTable(pages: Page[]): Page[][] {
  const tables: Page[][] = [];
  for (const page of pages) {
    const current = tables.at(-1) ?? [];
    // The last label may run over the break, and the first may be a repeated heading such as "DAY".
    const seen = new Set(current.flatMap(labelsOf).slice(1, -1));
    const startsAgain = new Set(labelsOf(page).filter((label) => seen.has(label))).size >= 2;
    if (current.length === 0 || startsAgain) tables.push([page]);
    else if (!current.some((earlier) => isBeside(page, earlier))) current.push(page);
    else {
      throw new Refusal(
        'This PDF\'s table is too wide for its pages, and is cut into strips. Use the Excel file, or save the PDF again with "fit all columns on one page".',
      );
    }
  }
  return tables;
}

/** pdf.js unpacks each stream whole, however large. This measures them first, keeping nothing. */
function checkStreams(bytes: Uint8Array): void {
  const text = new TextDecoder("latin1").decode(bytes);
  // "x" opens a zlib stream.
  const streamStart = /stream\r?\n(?=x)/g;
  let unpacked = 0;
  while (streamStart.test(text)) {
    const stream = bytes.subarray(streamStart.lastIndex, text.indexOf("endstream", streamStart.lastIndex));
    streamStart.lastIndex += stream.length;
    const inflate = new Unzlib((piece) => (unpacked += piece.length));
    for (
      let at = 0;
      at < stream.length && accepts(inflate, stream.subarray(at, at + SLICE_BYTES));
      at += SLICE_BYTES
    ) {
      checkUnpackedSize(unpacked);
    }
  }
}

function accepts(inflate: Unzlib, slice: Uint8Array): boolean {
  try {
    inflate.push(slice);
    return true;
  } catch {
    // Not zlib after all, or encrypted. Whether that harms the file is for pdf.js to say.
    return false;
  }
}

const USE_ORIGINAL = "Use the Excel file, or a PDF that was saved straight from it.";
// A scanner may stamp its name and a page number over the picture.
const STAMP_CELLS = 5;

async function readPages(document: PDFDocumentProxy): Promise<Page[]> {
  checkPageCount(document.numPages);
  const budget = new CellBudget();
  const pages: Page[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const source = await document.getPage(number);
    const drawing = await drawingOf(source);
    source.cleanup();
    const page = readPage(drawing);
    if (drawing.hasLargePicture && page.cells.filter((cell) => cell.ruled).length <= STAMP_CELLS) {
      throw new Refusal(
        `Page ${number} of this PDF is a scan or a photo, and text cannot be read from pictures. ${USE_ORIGINAL}`,
      );
    }
    if (page.overprinted) {
      throw new Refusal(
        `On page ${number} of this PDF, text runs over the table's lines, so its cells cannot be told apart. Use the Excel file.`,
      );
    }
    page.cells.forEach(({ content }) => budget.spend(content.text));
    if (page.cells.length > 0) pages.push(page);
  }
  if (pages.length === 0) throw new Refusal(`This PDF has no text: it may be a scan. ${USE_ORIGINAL}`);
  if (!pages.some(({ cells }) => cells.some((cell) => cell.ruled))) {
    throw new Refusal(`This PDF has no table with ruled lines. ${USE_ORIGINAL}`);
  }
  return pages;
}

function explain(error: unknown): never {
  if (error instanceof Refusal) throw error;
  if (error instanceof Error && error.name === "PasswordException") {
    throw new Refusal("This PDF is locked with a password. Open it, print it to a new PDF, and use that.");
  }
  throw damaged("PDF", error);
}

/** A sheet for each table, whose pages are stacked. */
export async function readPdf(bytes: Uint8Array): Promise<GridSheet[]> {
  // pdf.js would show what it could save of a file without an end, and so lose classes in silence.
  if (!String.fromCharCode(...bytes.subarray(-2048)).includes("%%EOF")) throw damaged("PDF");
  checkStreams(bytes);
  const task = getDocument({
    // A copy: pdf.js takes the buffer away.
    data: new Uint8Array(bytes),
    verbosity: VerbosityLevel.ERRORS,
    maxImageSize: 0,
    isEvalSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
  });
  const tables = groupByTable(
    await task.promise
      .then(readPages)
      .catch(explain)
      .finally(() => task.destroy()),
  );
  return tables.map((pages, at) => ({
    name: tables.length > 1 ? `Timetable ${at + 1}` : "Timetable",
    hidden: false,
    hasMerges: true,
    hasAddresses: false,
    cells: stack(pages, new CellBudget()),
  }));
}
