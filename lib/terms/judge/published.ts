// The published terms as `judge` takes them: their history, and the few catalogs that some files call for.
import { isSameCampus } from "@/lib/model/campus";
import type { Catalog } from "@/lib/model/catalog";
import { everInForce, inForceOn } from "@/lib/schedule/revisions/in-force";
import type { PastRevision, TermHistory } from "@/lib/terms/format/history";
import { dateInName, statedDate } from "./date-revision";
import type { ReadFile } from "./read-upload";

export type KnownRevision = Omit<PastRevision, "version"> & { catalog?: Catalog };
export type KnownSheet = Omit<TermHistory["sheets"][number], "revisions"> & { revisions: KnownRevision[] };
export type KnownTerm = Omit<TermHistory, "sheets"> & { sheets: KnownSheet[] };

/** Loads, of each sheet that one of `files` might revise, the last revision and those in force on the files' days. */
export function withCatalogs(
  terms: readonly TermHistory[],
  files: readonly ReadFile[],
  today: string,
  load: (term: string, sheet: { id: string; version: string }) => Promise<Catalog>,
): Promise<KnownTerm[]> {
  async function sheetOf(term: string, sheet: TermHistory["sheets"][number]): Promise<KnownSheet> {
    const days = files.flatMap(({ workbook }) =>
      (workbook?.catalogs ?? [])
        .filter((each) => (each.term ?? term) === term)
        .filter(({ campus, year }) => isSameCampus(campus, sheet.campus) && year === sheet.year)
        .flatMap(({ title, fileName }) => [
          today,
          workbook?.date,
          dateInName(fileName),
          statedDate(title, term),
        ]),
    );
    // A static site has no catalog of a revision that never held.
    const served = everInForce(sheet.revisions);
    const wanted = days.flatMap((day) => (day ? [served.at(-1), inForceOn(served, day)] : []));
    const revisions = sheet.revisions.map(async (revision) =>
      wanted.includes(revision)
        ? { ...revision, catalog: await load(term, { id: sheet.id, version: revision.version }) }
        : revision,
    );
    return { ...sheet, revisions: await Promise.all(revisions) };
  }
  return Promise.all(
    terms.map(async (term) => ({
      ...term,
      sheets: await Promise.all(term.sheets.map((sheet) => sheetOf(term.id, sheet))),
    })),
  );
}
