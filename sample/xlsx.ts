import { strToU8, zipSync } from "fflate";
import type { GridCell } from "@/lib/model/grid";

const SPEC = "http://schemas.openxmlformats.org";
const MAIN = `${SPEC}/spreadsheetml/2006/main`;
const RELATION = `${SPEC}/officeDocument/2006/relationships`;
const OFFICE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
// A fixed time, so that the same sheet always gives the same bytes.
const MODIFIED = new Date(2000, 0, 1);

const escape = (text: string) => text.replace(/[<>&"]/g, (char) => `&#${char.charCodeAt(0)};`);
const address = (row: number, col: number) => `${String.fromCharCode(65 + col)}${row + 1}`;
const relation = (type: string, target: string) =>
  `<Relationships xmlns="${SPEC}/package/2006/relationships"><Relationship Id="r1" Type="${RELATION}/${type}" Target="${target}"/></Relationships>`;

function worksheet(cells: readonly GridCell[]): string {
  const rows = [...new Set(cells.map(({ row }) => row))].sort((a, b) => a - b);
  const rowOf = (at: number) =>
    cells
      .filter(({ row }) => row === at)
      .sort((a, b) => a.col - b.col)
      .map(({ col, text }) => `<c r="${address(at, col)}" t="inlineStr"><is><t>${escape(text)}</t></is></c>`);
  const merges = cells
    .filter(({ rowSpan = 1, colSpan = 1 }) => rowSpan * colSpan > 1)
    .map(
      ({ row, col, rowSpan = 1, colSpan = 1 }) =>
        `${address(row, col)}:${address(row + rowSpan - 1, col + colSpan - 1)}`,
    );
  return [
    `<worksheet xmlns="${MAIN}"><cols><col min="2" max="26" width="32" customWidth="1"/></cols><sheetData>`,
    ...rows.map((at) => `<row r="${at + 1}">${rowOf(at).join("")}</row>`),
    "</sheetData><mergeCells>",
    ...merges.map((range) => `<mergeCell ref="${range}"/>`),
    "</mergeCells></worksheet>",
  ].join("");
}

/** A workbook of one sheet, up to column Z. */
export function writeXlsx(tab: string, cells: readonly GridCell[]): Uint8Array {
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SPEC}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${OFFICE}.sheet.main+xml"/><Override PartName="/xl/sheet.xml" ContentType="${OFFICE}.worksheet+xml"/></Types>`,
    "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets><sheet name="${escape(tab)}" sheetId="1" r:id="r1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relation("worksheet", "sheet.xml"),
    "xl/sheet.xml": worksheet(cells),
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: MODIFIED });
}
