import { rowsOf, type Page, type PageCell } from "./page";

// A title has one or two cells; the row that heads the columns has more.
const HEADER_CELLS = 3;
const PAGE_NUMBER = /^(page )?\d+( ?(of|\/) ?\d+)?$/i;

const signature = (cells: PageCell[]): string =>
  cells.map(({ box, content }) => `${Math.round(box.left / 4)} ${content.text}`).join("\n");

/** The rows that printing may repeat on each page: down to the one that heads the columns. */
function headRows(page: Page): PageCell[][] {
  const rows = rowsOf(
    page.cells.filter((cell) => cell.ruled),
    page.table.slack,
  );
  return rows.slice(0, rows.findIndex((row) => row.length >= HEADER_CELLS) + 1);
}

/** What the other pages have in the place of a text that is outside the table. */
function textsInPlaceOf({ box }: PageCell, others: Page[]): string[] {
  const isThere = ({ ruled, box: other }: PageCell): boolean =>
    !ruled && Math.abs(other.top - box.top) < 1 && other.left < box.right && box.left < other.right;
  return others.flatMap(({ cells }) => cells.filter(isThere).map(({ content }) => content.text));
}

/** Whether a text outside the table is a page's number, header or footer. */
function isFurniture(cell: PageCell, page: Page, others: Page[]): boolean {
  if (cell.ruled) return false;
  const isLast = page.cells.every(({ box }) => box.top <= cell.box.bottom);
  if (isLast && PAGE_NUMBER.test(cell.content.text)) return true;
  // A line that changes from page to page, such as an exam's time, belongs to its own page.
  const texts = textsInPlaceOf(cell, others);
  return texts.length > 0 && texts.every((text) => text === cell.content.text);
}

/** A page of one table, as if it had never been printed: `top` is where its own rows start. */
export interface Body extends Page {
  top: number;
}

/** Leaves out what printing repeats, so that the pages join up. The first page keeps its title. */
export function withoutRepeats(pages: Page[]): Body[] {
  const head = new Set(pages.slice(0, 1).flatMap(headRows).map(signature));
  return pages.map((page, index) => {
    const others = pages.filter((other) => other !== page);
    const isTitle = (cell: PageCell): boolean => index === 0 && cell.box.top < page.table.bounds.top;
    const rows = index === 0 ? [] : headRows(page);
    const firstOwn = rows.findIndex((row) => !head.has(signature(row)));
    const repeated = firstOwn < 0 ? rows : rows.slice(0, firstOwn);
    const dropped = new Set(repeated.flat());
    return {
      ...page,
      top: repeated.at(-1)?.at(-1)?.box.bottom ?? page.table.bounds.top,
      cells: page.cells.filter(
        (cell) => !dropped.has(cell) && (isTitle(cell) || !isFurniture(cell, page, others)),
      ),
    };
  });
}
