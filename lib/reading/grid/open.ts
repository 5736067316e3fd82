import type { GridSheet } from "@/lib/model/grid";
import { ASK_FOR_TIMETABLE, checkFileSize, Refusal, SAVE_AS_XLSX, WORD } from "./limits";
import { decodeText } from "./text";

// A PDF's signature may come anywhere in its first kilobyte.
const HEAD_BYTES = 1024;

/** Files that are known by how they start, and cannot be read. */
const OTHER_BINARIES: [RegExp, string][] = [
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|BM.{4}\0{4}|II\*\0|MM\0\*|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avi))/s,
    `This is a picture, and text cannot be read from pictures. ${ASK_FOR_TIMETABLE} For a date sheet, see “A photo of the date sheet?” under Add.`,
  ],
  [
    /^(\x1f\x8b|Rar!\x1a|7z\xbc\xaf)/,
    "This is a compressed archive. Unpack it, and use the timetable inside.",
  ],
];

const OTHER_TEXTS: [RegExp, string][] = [
  [/^\{\\rtf/, WORD],
  [/^BEGIN:VCALENDAR/i, `This is a calendar (.ics), not a timetable sheet. ${ASK_FOR_TIMETABLE}`],
  [
    /^(<(!doctype html|html|head|body|meta|table)|MIME-Version:)|^<[?!].*<html/is,
    `This is a web page, whatever its name says. If it shows the timetable: ${SAVE_AS_XLSX} If not, download the file again.`,
  ],
  [/^<\?xml/i, `This is an XML file. If it is a spreadsheet: ${SAVE_AS_XLSX}`],
];

function refuseKnown(head: string, kinds: [RegExp, string][]): void {
  const [, message] = kinds.find(([signature]) => signature.test(head)) ?? [];
  if (message) throw new Refusal(message);
}

/**
 * On Node 20, pdf.js's polyfills replace these built-ins with far slower ones. It works without, so they are
 * put back.
 */
async function loadPdfReader() {
  const { parse, stringify } = JSON;
  const { push } = Array.prototype;
  const reader = await import("./pdf");
  Object.assign(JSON, { parse, stringify });
  Object.assign(Array.prototype, { push });
  return reader;
}

/** Reads any supported file, whose kind is told from its content. Each kind's code is loaded on demand. */
export async function openSheets(bytes: Uint8Array): Promise<GridSheet[]> {
  checkFileSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  if (head.startsWith("PK\x03\x04")) return (await import("./xlsx")).readXlsx(bytes);
  if (head.startsWith("\xd0\xcf\x11\xe0")) return (await import("./xls")).readXls(bytes);
  if (head.includes("%PDF-")) return (await loadPdfReader()).readPdf(bytes);
  refuseKnown(head, OTHER_BINARIES);
  return openText(decodeText(bytes));
}

async function openText(text: string | null): Promise<GridSheet[]> {
  if (text === null) {
    const ifText = "If it is text, save it again as UTF-8.";
    throw new Refusal(`This is not a workbook, CSV, PDF or JSON file. ${ASK_FOR_TIMETABLE} ${ifText}`);
  }
  const head = text.trimStart().slice(0, HEAD_BYTES);
  if (head === "") throw new Refusal("This file is empty. Download it again.");
  refuseKnown(head, OTHER_TEXTS);
  // A CSV's title may start with a bracket too, but not with what follows one in JSON.
  if (/^(\{|\[\s*[[\]{"]|```json|\/\/.*\s+\{)/.test(head)) return (await import("./json")).readJson(text);
  return (await import("./csv")).readCsv(text);
}
