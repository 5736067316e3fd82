// No pattern knows every way to write a phone number, so a cell is public only if it has a part in the reading.
import { dequal } from "dequal";
import type { Catalog } from "@/lib/model/catalog";
import type { GridCell, GridSheet } from "@/lib/model/grid";
import { weekdayNamed } from "@/lib/reading/documents/dates/written/dates";
import type { Engine, Overrides, SourceFile } from "@/lib/reading/engine/engine";
import { isRefusal } from "@/lib/reading/grid/limits";
import { hasCode, isOnTab, TIMES } from "@/lib/terms/format/public-part";

/** Longer than any heading, and than a short code with its full one. */
const SHORT = 40;
/** A legend's heading or a basket's label, with no word that such a thing would not have. */
const HEADING =
  /^(?:[\W\d_]|\b(?:I+|I?V|[LTP]|s|no|of|with|and|short|full|complete|subjects?|courses?|codes?|names?|title|form|faculty|abbreviations?|legend|note|important|information|core|electives?|open|science|discipline|department(?:al)?|program(?:me)?|value|added|minors?|labs?)\b|\b(?:HSS|[DOSP]E|VAC)(?![a-z]))*$/i;
/** Marks the class beside it as an example. */
const EXAMPLE =
  /how to read|^(?:examples?|e\.g|notations?)\b|\bmeans\b|(?:lecture|tutorial|practical) (?:for|of) batch/i;
const CLASS = /^\W*[LTP][^()]{0,60}\(/;

const plain = (text: string) => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, "");
/** A course that has no code yet: 23xxxxxxxx. */
const PLACEHOLDER = /^\d\d\w*x{3}/i;
const isCode = ({ text }: Pick<GridCell, "text"> = { text: "" }) =>
  plain(text).length <= SHORT &&
  (hasCode(text.includes(" ") ? text : text.toUpperCase()) || PLACEHOLDER.test(text));
/** A serial number or "3-1-0" is part of a legend; a longer number is not. */
const isHeading = ({ text }: GridCell) =>
  text.length <= 2 * SHORT && text.replace(/\D/g, "").length <= 3 && HEADING.test(text);
const isDayOrTime = ({ text }: GridCell) => TIMES.test(text) || weekdayNamed(text.trim()) !== null;

/** The first and last row of a timetable's grid. A cell's id is its address, such as "C5". */
function rowsOf({ cells }: Catalog): [number, number] {
  const rows = cells.map(({ id }) => Number(id.replace(/\D/g, "")) - 1);
  return [Math.min(...rows), Math.max(...rows)];
}

function readCellsOf(tab: GridSheet, catalogs: Catalog[]): GridCell[] {
  const own = catalogs.filter((catalog) => isOnTab(catalog, tab));
  const grids = own.map(rowsOf);
  const firstRow = Math.min(...grids.map(([first]) => first));
  const titles = own.map(({ title }) => plain(title));
  const subjects = catalogs.flatMap((catalog) =>
    catalog.subjects.flatMap(({ name }) => plain(name ?? "") || []),
  );
  const codes = new Set(catalogs.flatMap(({ classes }) => classes.map(({ code }) => plain(code))));
  const teachers = own.flatMap((catalog) => Object.entries(catalog.teachers));
  const people = teachers.flatMap(([, names]) => names.split(" or ").map(plain));
  const initials = new Set(teachers.map(([short]) => short));
  const namingRows = new Set(
    tab.cells.filter(({ text }) => subjects.some((name) => plain(text).includes(name))).map(({ row }) => row),
  );

  function isLegend(cell: GridCell, at: number): boolean {
    const beside = (step: number) =>
      tab.cells[at + step]?.row === cell.row ? tab.cells[at + step] : undefined;
    const [before, after] = [beside(-1), beside(1)];
    // A name follows its code, perhaps after the credits.
    const followsCode = isCode(before) || (before !== undefined && isHeading(before) && isCode(beside(-2)));
    // A code may be mistyped beyond any pattern, or be a word such as "Major-I (AI)".
    const isKnown = codes.has(plain(cell.text)) || subjects.includes(plain(cell.text));
    const leadsCode = isCode(after) && subjects.some((name) => plain(cell.text).includes(name));
    return hasCode(cell.text) || isCode(cell) || followsCode || isKnown || leadsCode;
  }
  const isTeacher = ({ text }: GridCell) =>
    people.some((name) => plain(text).includes(name)) ||
    (text.length <= SHORT && text.split(/[,/+]/).some((part) => initials.has(part.trim())));

  return tab.cells.filter((cell, at) => {
    const { row, text, hidden } = cell;
    if (text === "") return false;
    if (own.length === 0) return namingRows.has(row) && isLegend(cell, at);
    if (isDayOrTime(cell)) return true;
    if (row < firstRow || grids.some(([first, last]) => first <= row && row <= last))
      return !hidden || CLASS.test(text) || (namingRows.has(row) && isLegend(cell, at));
    if (hidden) return namingRows.has(row) && isLegend(cell, at);
    const isTitle = plain(text) !== "" && titles.some((title) => title.includes(plain(text)));
    return isTitle || isHeading(cell) || EXAMPLE.test(text) || isLegend(cell, at) || isTeacher(cell);
  });
}

/** What students get of a sheet. Notes are left out: a hidden cell that is dropped takes its note along. */
const substanceOf = ({ notes, cells, ...rest }: Catalog) => rest;
const lostFrom = (before: Catalog[], after: Catalog[]) =>
  before.filter((was) => !after.some((now) => dequal(substanceOf(was), substanceOf(now))));

/**
 * The file with only the cells of its timetables, legends and titles, and its catalogs as read from those. A tab
 * that would read otherwise without the rest of its visible cells keeps them, and a note says so.
 */
export async function onlyWhatWasRead(
  engine: Engine,
  whole: SourceFile,
  catalogs: Catalog[],
  overrides: Overrides,
): Promise<{ file: SourceFile; catalogs: Catalog[]; notes: string[] }> {
  const needed = new Set(whole.sheets.flatMap((tab) => readCellsOf(tab, catalogs)));
  if (whole.sheets.every(({ cells }) => cells.every((cell) => needed.has(cell))))
    return { file: whole, catalogs, notes: [] };

  async function readWith(spared: GridSheet[]) {
    const sheets = whole.sheets.map((tab) => ({
      ...tab,
      cells: tab.cells.filter((cell) => needed.has(cell) || (spared.includes(tab) && !cell.hidden)),
    }));
    const file = { ...whole, sheets: sheets.filter(({ cells }) => cells.length > 0) };
    const notes = spared.map(
      ({ name }) =>
        `The legend of "${name.trim()}" could not be told from the remarks around it, so those are published too, without phone numbers and e-mail addresses. Check that none is private.`,
    );
    const catalogs = await engine.read(file, { overrides }).catch((error: unknown) => {
      if (isRefusal(error) && spared.length < whole.sheets.length) return [];
      throw error;
    });
    return { file, catalogs, notes };
  }
  const strict = await readWith([]);
  if (lostFrom(catalogs, strict.catalogs).length === 0) return strict;
  // What only a dropped hidden cell said is no loss, such as a second name for a subject.
  const visible = await readWith(whole.sheets);
  const lost = lostFrom(visible.catalogs, strict.catalogs);
  if (lost.length === 0) return strict;
  const some = await readWith(whole.sheets.filter((tab) => lost.some((catalog) => isOnTab(catalog, tab))));
  return lostFrom(visible.catalogs, some.catalogs).length === 0 ? some : visible;
}
