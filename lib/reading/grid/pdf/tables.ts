import { Refusal } from "@/lib/reading/grid/limits";
import { firstColumnEnd } from "./boxes";
import type { Page } from "./page";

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
export function groupByTable(pages: Page[]): Page[][] {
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
