// A workbook may hold far more than its timetable. This is the part of it that anyone may be given.
import { isDoubtfulName, type Catalog } from "@/lib/model/catalog";
import type { GridCell, GridSheet } from "@/lib/model/grid";
import shapes from "@/lib/model/shapes.json";
import { withoutContacts } from "@/lib/reading/documents/dates/table";
import { weekdayNamed } from "@/lib/reading/documents/dates/written/dates";
import type { SourceFile } from "@/lib/reading/engine/engine";

/** CS211 or the end of a full code, or a slot code. */
const CODE = new RegExp(`(?<![A-Z]{4})${shapes.tail}(?!\\d{2})|(?<![A-Z\\d]{4})${shapes.slot}`);
export const hasCode = (text: string) => CODE.test(text.replace(/(?<=[A-Z]) (?=\d{3})/g, ""));
export const TIMES =
  /^\s*\d\d?(?:[ :.]+\d\d?)?[ .:]*(?:[AP]\.?M\.?|noon)?\s*(?:[-–]|to)\s*\d\d?(?:[ :.]+\d\d?)?\D{0,6}$/i;

/** Hidden cells stay only where the reader needs them: a withdrawn class, a day, a time, or a legend's line. */
function isPublic(cell: GridCell, at: number, cells: GridCell[]): boolean {
  if (!cell.hidden || hasCode(cell.text) || TIMES.test(cell.text) || weekdayNamed(cell.text.trim()))
    return true;
  const before = cells[at - 1];
  return (
    before?.hidden === true &&
    before.row === cell.row &&
    hasCode(before.text) &&
    /^\w+$/.test(before.text.trim())
  );
}

/** The file without hidden tabs, hidden cells that are not of a timetable, e-mail addresses and phone numbers. */
export function withoutPrivate(file: SourceFile): SourceFile {
  const clean = ({ struckText, ...cell }: GridCell): GridCell => ({
    ...cell,
    text: withoutContacts(cell.text),
    ...(struckText !== undefined && { struckText: withoutContacts(struckText) }),
  });
  const sheets = file.sheets
    .filter(({ hidden }) => !hidden)
    .map((sheet) => ({
      ...sheet,
      name: withoutContacts(sheet.name),
      cells: sheet.cells.filter(isPublic).map(clean),
    }));
  return { ...file, fileName: withoutContacts(file.fileName), sheets };
}

/** The legend's lines that the timetable took from other tabs, as a tab of their own. */
function borrowedLegend({ subjects }: Catalog, own: GridSheet, others: GridSheet[]): GridSheet[] {
  const textOf = (sheets: GridSheet[]) => sheets.flatMap(({ cells }) => cells.map(({ text }) => text)).join();
  const plain = (text: string) => text.replace(/\s/g, "").toUpperCase();
  const [here, elsewhere] = [plain(textOf([own])), plain(textOf(others))];
  const cells = subjects
    .flatMap(({ id, fullCode, name }) => (name && !isDoubtfulName(name) ? [[id, fullCode ?? id, name]] : []))
    .filter(([, , name = ""]) => !here.includes(plain(name)) && elsewhere.includes(plain(name)))
    .flatMap((texts, row) => [...new Set(texts)].map((text, col) => ({ row, col, text })));
  return cells.length > 0 ? [{ ...own, name: `${own.name}: legend`, cells }] : [];
}

/** A second timetable on one tab is named "Tab (2)". An earlier release kept a phone number in `sheet`. */
const tabNamesOf = ({ sheet }: Catalog) => [sheet, sheet.replace(/ \(\d+\)$/, "")].map(withoutContacts);

export const isOnTab = (catalog: Catalog, { name }: GridSheet): boolean => tabNamesOf(catalog).includes(name);

/** The catalog's own tab alone, with its legend. */
export function ownTab(file: SourceFile, catalog: Catalog): SourceFile {
  const own = tabNamesOf(catalog)
    .map((tab) => file.sheets.find(({ name }) => name === tab))
    .find(Boolean);
  if (!own) return { ...file, sheets: [] };
  const others = file.sheets.filter((sheet) => sheet !== own);
  return { ...file, sheets: [own, ...borrowedLegend(catalog, own, others)] };
}

/** Terms published in format version 1 kept contact details in their catalogs. */
export function catalogWithoutContacts(catalog: Catalog): Catalog {
  const clean = <Item extends { text: string }>(item: Item) => ({
    ...item,
    text: withoutContacts(item.text),
  });
  return {
    ...catalog,
    title: withoutContacts(catalog.title),
    cells: catalog.cells.map(clean),
    classes: catalog.classes.map(clean),
    notes: catalog.notes.map((note) => ({ ...clean(note), why: withoutContacts(note.why) })),
  };
}
