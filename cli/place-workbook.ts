import { semesterIn } from "@/lib/documents/titles";
import type { Catalog } from "@/lib/model/catalog";
import type { Workbook } from "@/lib/terms/publish/add-sheets";
import { printable } from "./command";

/** The one term, of those that the other titles give, that the sheet's semester can be in. */
function assumedTerm({ title, sheet }: Catalog, terms: string[]): string | null {
  const semester = semesterIn(title) ?? semesterIn(sheet);
  const other = semester === null ? null : semester % 2 === 1 ? "EVEN" : "ODD";
  const fitting = terms.filter((term) => other === null || !term.startsWith(other));
  return fitting.length === 1 ? fitting[0]! : null;
}

/** Gives a term to each sheet whose title has none, and says so. Throws where a sheet's place is still not known. */
export function placeWorkbook(
  workbook: Workbook,
  terms: string[],
): { workbook: Workbook; assumed: string[] } {
  const assumed: string[] = [];
  const catalogs = workbook.catalogs.map((read) => {
    const catalog = { ...read, term: read.term ?? assumedTerm(read, terms) };
    const title = `The title of "${printable(catalog.sheet)}"`;
    const missing = (["term", "campus", "year"] as const).filter((field) => catalog[field] === null);
    if (missing.length > 0) {
      const options = missing.map((field) => `--${field}`).join(" and ");
      const alone = workbook.catalogs.length > 1 ? ", and --sheet to take this sheet alone" : "";
      throw new Error(`${title} gives no ${missing.join(" or ")}. Add ${options}${alone}.`);
    }
    if (read.term === null)
      assumed.push(`${title} gives no term. ${catalog.term} was assumed, as other titles give.`);
    return catalog;
  });
  return { workbook: { ...workbook, catalogs }, assumed };
}
