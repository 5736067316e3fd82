import { strToU8, zipSync } from "fflate";

export interface Cell {
  /** A list alternates between plain and struck-through stretches, and starts with a plain one. */
  text: string | string[];
  colSpan?: number;
  rowSpan?: number;
  struck?: boolean;
}

/** A number is a time of day, in hours. A merged range needs "" for each cell that it covers. */
export type Row = (string | number | Cell)[];

export interface Sheet {
  name?: string;
  hidden?: boolean;
  rows: Row[];
}

const SPEC = "http://schemas.openxmlformats.org";
const NAMESPACES = `xmlns="${SPEC}/spreadsheetml/2006/main" xmlns:r="${SPEC}/officeDocument/2006/relationships"`;
// Plain, struck through, and h:mm.
const STYLES = `<fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1" applyFont="1"/><xf numFmtId="20" applyNumberFormat="1"/></cellXfs>`;

const element = (tag: string, content: string) => `<${tag} ${NAMESPACES}>${content}</${tag}>`;
const escaped = (text: string) => text.replace(/[<>&"]/g, (sign) => `&#${sign.codePointAt(0)};`);
const place = (row: number, col: number) => String.fromCharCode(65 + col) + (row + 1);

function richText(text: Cell["text"]) {
  const plain = (part: string) => `<t xml:space="preserve">${escaped(part)}</t>`;
  if (typeof text === "string") return plain(text);
  return text.map((part, at) => `<r><rPr>${at % 2 ? "<strike/>" : ""}</rPr>${plain(part)}</r>`).join("");
}

function sheetXml(rows: Row[], strings: string[]) {
  const merges: string[] = [];
  const cellXml = (value: Row[number], row: number, col: number) => {
    if (typeof value === "number") return `<c r="${place(row, col)}" s="2"><v>${value / 24}</v></c>`;
    const { text, struck, rowSpan = 1, colSpan = 1 } = typeof value === "string" ? { text: value } : value;
    const range = `${place(row, col)}:${place(row + rowSpan - 1, col + colSpan - 1)}`;
    if (rowSpan * colSpan > 1) merges.push(`<mergeCell ref="${range}"/>`);
    const index = strings.push(`<si>${richText(text)}</si>`) - 1;
    return `<c r="${place(row, col)}" s="${struck ? 1 : 0}" t="s"><v>${index}</v></c>`;
  };
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((cell, col) => (cell === "" ? "" : cellXml(cell, row, col))).join("")}</row>`,
  );
  return element(
    "worksheet",
    `<sheetData>${data.join("")}</sheetData><mergeCells>${merges.join("")}</mergeCells>`,
  );
}

function relationships(targets: string[][]) {
  const links = targets.map(
    ([type, target], at) =>
      `<Relationship Id="r${at}" Type="${SPEC}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SPEC}/package/2006/relationships">${links.join("")}</Relationships>`;
}

/** The XML of an .xlsx by part, for tests that alter it. The first sheet is xl/sheet0.xml. */
export function workbookParts(...sheets: Sheet[]): Record<string, string> {
  const strings: string[] = [];
  const tabs = sheets.map(
    ({ name, hidden }, at) =>
      `<sheet name="${escaped(name ?? `Sheet${at + 1}`)}" sheetId="${at + 1}" state="${hidden ? "hidden" : "visible"}" r:id="r${at}"/>`,
  );
  return {
    "[Content_Types].xml": `<Types xmlns="${SPEC}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": element("workbook", `<sheets>${tabs.join("")}</sheets>`),
    "xl/_rels/workbook.xml.rels": relationships([
      ...sheets.map((_, at) => ["worksheet", `sheet${at}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ]),
    ...Object.fromEntries(sheets.map(({ rows }, at) => [`xl/sheet${at}.xml`, sheetXml(rows, strings)])),
    "xl/styles.xml": element("styleSheet", STYLES),
    "xl/sharedStrings.xml": element("sst", strings.join("")),
  };
}

export function zip(parts: Record<string, string>): Uint8Array {
  const files = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(files), { level: 1, mtime: "2026-01-01" });
}

/** An .xlsx with these sheets. */
export const workbook = (...sheets: Sheet[]): Uint8Array => zip(workbookParts(...sheets));

/** A small timetable: two lectures, a lab over two slots, and a cancelled tutorial. */
export const SMALL_TIMETABLE: Row[] = [
  [{ text: "B.TECH II SEMESTER EVEN 2026", colSpan: 4 }],
  ["", "9-9.50", "10-10.50", "11-11.50"],
  [{ text: "MON", rowSpan: 2 }, "LA1,A2(CS101)-G1/AAA", { text: "PA1(CS171)-CL01/BBB", colSpan: 2 }],
  ["", "", { text: "TA2(MA101)-TS1/CCC", struck: true }],
  ["TUE", "", "", "LA1,A2(MA101)-G2/CCC"],
  [],
  ["", "SHORT CODE", "SUBJECT CODE", "SUBJECT NAME"],
  ["", "CS101", "99B11CS101", "Programming"],
  ["", "CS171", "99B17CS171", "Programming Lab"],
  ["", "MA101", "99B11MA101", "Calculus"],
];
