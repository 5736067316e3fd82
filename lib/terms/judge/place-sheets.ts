// Which sheet each incoming timetable becomes, and in what order. `judge` and `addSheets` both go by this.
import type { Catalog } from "@/lib/model/catalog";
import { findReplaced } from "@/lib/schedule/revisions/replaced-sheet";
import { statedDate } from "./date-revision";
import type { Workbook } from "./read-upload";

export interface IncomingSheet<Book extends Workbook = Workbook> {
  workbook: Book;
  catalog: Catalog;
  stated?: string;
  /** Of the sheet that it revises, or a new one. */
  id: string;
}

function freshId({ campus, year }: Catalog, taken: readonly string[]): string {
  const base = `${campus?.toLowerCase().replace(/[^a-z0-9]/g, "") || "sheet"}-${year}`;
  let id = base;
  for (let count = 2; taken.includes(id); count++) id = `${base}-${count}`;
  return id;
}

/** The day that a file asks to hold from. */
export const dayOf = ({ date, catalogs }: Workbook, term: string, today: string): string =>
  date ?? statedDate(catalogs[0]?.title ?? "", term) ?? today;

/**
 * The earliest file comes first, and of one day's the one that was saved first, so their order on the command line
 * does not matter. `latest` has the last revision of each sheet that they might revise; `taken` has every id.
 */
export function placeSheets<Book extends Workbook>(
  workbooks: readonly Book[],
  latest: readonly { id: string; catalog: Catalog }[],
  { term, today, taken }: { term: string; today: string; taken: readonly string[] },
): IncomingSheet<Book>[] {
  const orderOf = (workbook: Book) => `${dayOf(workbook, term, today)} ${workbook.savedAt ?? ""}`;
  const files = [...workbooks]
    .sort((a, b) => orderOf(a).localeCompare(orderOf(b)))
    .map((workbook) =>
      workbook.catalogs.map((catalog) => ({
        workbook,
        catalog,
        stated: statedDate(catalog.title, term),
        id: "",
      })),
    );
  const revises = findReplaced(latest, files);
  const incoming = files.flat();
  for (const item of incoming)
    item.id = revises.get(item)?.id ?? freshId(item.catalog, [...taken, ...incoming.map(({ id }) => id)]);
  return incoming;
}
