import * as z from "zod/mini";
import { naturalOrder } from "@/lib/common/lists";
import { batchesToPick } from "@/lib/model/batches";
import { catalogSchema, type Catalog } from "@/lib/model/catalog";
import { termCalendarSchema, type TermCalendar } from "@/lib/model/dates";
import type { Evidence, List } from "@/lib/model/evidence";
import { termEvidence } from "@/lib/reading/names/evidence";
import { nameSheet } from "@/lib/reading/names/join";
import { stampIdentity } from "@/lib/schedule/revisions/identity";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { FORMAT, revisionsOf, sheetOf, type Manifest, type Revision } from "@/lib/terms/format/manifest";
import { listsSchema } from "@/lib/terms/server/term-evidence";
import { hashOf, readPart } from "@/lib/terms/server/term-folder";
import type { PutPart } from "./update-term";

export interface DraftRevision extends Pick<Revision, "date" | "stated" | "importedOn" | "origin"> {
  fileHash: string;
  /** As the engine read it. */
  catalog: Catalog;
  /** As students have it, with its classes' lasting ids. Null for a new revision. */
  published: Catalog | null;
  /** Its entry in the manifest, unless it has been read again. */
  stored?: Revision;
  files: Pick<Revision["files"], "plans" | "source">;
}

export interface DraftSheet {
  id: string;
  /** The oldest first. */
  revisions: DraftRevision[];
}

/** A term opened for an import. */
export interface TermDraft {
  sheets: DraftSheet[];
  calendar: TermCalendar | null;
  lists: List[];
}

export const latestOf = ({ revisions }: DraftSheet): DraftRevision => revisions.at(-1)!;

export async function openDraft(folder: string, { sheets, calendar, lists }: Manifest): Promise<TermDraft> {
  async function open(stored: Revision): Promise<DraftRevision> {
    const { date, stated, importedOn, origin, files } = stored;
    const published = await readPart(folder, files.catalog, catalogSchema);
    const catalog = files.unnamed ? await readPart(folder, files.unnamed, catalogSchema) : published;
    const { plans, source } = files;
    return {
      date,
      stated,
      importedOn,
      origin,
      fileHash: catalog.fileHash,
      catalog,
      published,
      stored,
      files: { plans, source },
    };
  }
  return {
    sheets: await Promise.all(
      sheets.map(async (sheet) => ({
        id: sheet.id,
        revisions: await Promise.all(revisionsOf(sheet).map(open)),
      })),
    ),
    calendar: calendar ? await readPart(folder, calendar, termCalendarSchema) : null,
    lists: lists ? await readPart(folder, lists, listsSchema) : [],
  };
}

function toRevision(draft: DraftRevision, named: Catalog, stamped: Catalog, put: PutPart): Revision {
  // The schema puts the fields in one order, so that equal catalogs get one hash.
  const putCatalog = (catalog: Catalog) => put(z.parse(catalogSchema, catalog));
  const { catalog, date, stated, importedOn, origin } = draft;
  const files = {
    catalog: putCatalog(stamped),
    ...draft.files,
    ...(JSON.stringify(named) !== JSON.stringify(catalog) && { unnamed: putCatalog(catalog) }),
  };
  const { sheet, campus, year } = catalog;
  const version = hashOf(files.catalog + files.plans + files.source);
  return {
    sheet,
    campus: campus!,
    year: year!,
    ...batchesToPick(catalog),
    version,
    date,
    stated,
    importedOn,
    origin,
    files,
  };
}

/** What `addSheets` and `closeDraft` need besides the draft. */
export interface DraftContext {
  term: string;
  today: string;
  /** What the other terms say of courses and teachers. */
  elsewhere: Evidence[];
  before: Manifest;
  put: PutPart;
}

/** A withdrawn term's sheets are kept among another's lists, with an `id`. One that is published again speaks for itself. */
function withoutSuperseded(evidence: Evidence[]): Evidence[] {
  const published = evidence.filter(
    (each) => !("id" in each) && each.courses.length + each.teachers.length > 0,
  );
  return evidence.filter(
    (each) =>
      !("id" in each && published.some(({ kind, label }) => kind === each.kind && label === each.label)),
  );
}

/** Makes the manifest. Every sheet's names are worked out again, so the order of imports does not matter. */
export function closeDraft(
  draft: TermDraft,
  { term, today, elsewhere, before, put }: DraftContext,
): { manifest: Manifest; named: Map<string, Catalog> } {
  const drafts = [...draft.sheets].sort((a, b) => naturalOrder(a.id, b.id));
  const catalogs = drafts.map((sheet) => latestOf(sheet).catalog);
  const exams = draft.calendar?.exams ?? [];
  const evidence = withoutSuperseded([...termEvidence(term, { ...draft, catalogs, exams }), ...elsewhere]);
  const byId = new Map<string, Catalog>();

  const sheets = drafts.map(({ id, revisions }) => {
    const current = revisions.indexOf(inForceOn(revisions, today));
    let previous: Catalog | null = null;
    const closed = revisions.map((revision, at) => {
      // A later revision that is published already has the ids that subscribers know.
      const known = revisions.slice(at).find(({ published }) => published)?.published ?? previous;
      previous = known;
      if (revision.stored && at < current) return revision.stored;
      const named = nameSheet(revision.catalog, evidence);
      byId.set(id, named);
      previous = stampIdentity(known, named);
      return toRevision(revision, named, previous, put);
    });
    return sheetOf(id, closed);
  });
  const calendar = draft.calendar ? put(z.parse(termCalendarSchema, draft.calendar)) : undefined;
  const calendarRevision = before.calendarRevision + Number(calendar !== before.calendar);
  const inOrder = [...draft.lists].sort((a, b) => naturalOrder(a.id, b.id));
  const lists = inOrder.length > 0 ? put(z.parse(listsSchema, inOrder)) : undefined;
  return { manifest: { ...FORMAT, sheets, calendar, lists, calendarRevision }, named: byId };
}
