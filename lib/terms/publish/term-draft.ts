import * as v from "valibot";
import { naturalOrder } from "@/lib/common/natural-order";
import { batchesToPick } from "@/lib/model/batches";
import { catalogSchema, type Catalog } from "@/lib/model/catalog";
import { termCalendarSchema, type TermCalendar } from "@/lib/model/dates";
import type { Evidence, List } from "@/lib/model/evidence";
import { termEvidence } from "@/lib/names/evidence";
import { nameSheet } from "@/lib/names/join";
import { stampIdentity } from "@/lib/revisions/identity";
import { FORMAT, type Manifest, type PublishedSheet } from "@/lib/terms/format/manifest";
import { listsSchema } from "@/lib/terms/server/term-evidence";
import { hashOf, readPart } from "@/lib/terms/server/term-folder";
import type { PutPart } from "./update-term";

export interface DraftSheet {
  id: string;
  /** As the engine read it. */
  catalog: Catalog;
  /** What students have now. */
  published: Catalog | null;
  files: Pick<PublishedSheet["files"], "plans" | "source">;
}

/** A term opened for an import. */
interface TermDraft {
  sheets: DraftSheet[];
  calendar: TermCalendar | null;
  lists: List[];
}

export async function openDraft(folder: string, { sheets, calendar, lists }: Manifest): Promise<TermDraft> {
  const open = async ({ id, files }: PublishedSheet): Promise<DraftSheet> => {
    const published = await readPart(folder, files.catalog, catalogSchema);
    const catalog = files.unnamed ? await readPart(folder, files.unnamed, catalogSchema) : published;
    return { id, catalog, published, files: { plans: files.plans, source: files.source } };
  };
  return {
    sheets: await Promise.all(sheets.map(open)),
    calendar: calendar ? await readPart(folder, calendar, termCalendarSchema) : null,
    lists: lists ? await readPart(folder, lists, listsSchema) : [],
  };
}

/** Names are lent afresh each time, from the sheets as read, so that the order of imports does not matter. */
export function closeDraft(
  term: string,
  draft: TermDraft,
  elsewhere: Evidence[],
  before: Manifest,
  put: PutPart,
): { manifest: Manifest; named: Map<string, Catalog> } {
  const drafts = [...draft.sheets].sort((a, b) => naturalOrder(a.id, b.id));
  const catalogs = drafts.map(({ catalog }) => catalog);
  const evidence = [
    ...termEvidence(term, { ...draft, catalogs, exams: draft.calendar?.exams ?? [] }),
    ...elsewhere,
  ];
  const byId = new Map(drafts.map(({ id, catalog }) => [id, nameSheet(catalog, evidence)]));
  // The schema puts the fields in one order, so that equal catalogs get one hash.
  const putCatalog = (catalog: Catalog) => put(v.parse(catalogSchema, catalog));
  const sheets = drafts.map(({ id, catalog, published, files: own }): PublishedSheet => {
    const named = byId.get(id)!;
    const files = {
      catalog: putCatalog(stampIdentity(published, named)),
      ...own,
      ...(JSON.stringify(named) !== JSON.stringify(catalog) && { unnamed: putCatalog(catalog) }),
    };
    const { sheet, campus, year } = catalog;
    const version = hashOf(files.catalog + files.plans + files.source);
    return { id, sheet, campus: campus!, year: year!, ...batchesToPick(catalog), version, files };
  });
  const calendar = draft.calendar ? put(v.parse(termCalendarSchema, draft.calendar)) : undefined;
  const calendarRevision = before.calendarRevision + Number(calendar !== before.calendar);
  const inOrder = [...draft.lists].sort((a, b) => naturalOrder(a.id, b.id));
  const lists = inOrder.length > 0 ? put(v.parse(listsSchema, inOrder)) : undefined;
  return { manifest: { ...FORMAT, sheets, calendar, lists, calendarRevision }, named: byId };
}
