// A term takes subjects' and teachers' names from every other term, so publishing one may change names in the
// rest.
import { join } from "node:path";
import { upsert } from "@/lib/common/lists";
import { messageOf } from "@/lib/common/words";
import type { Catalog } from "@/lib/model/catalog";
import type { TermCalendar } from "@/lib/model/dates";
import type { Evidence, List } from "@/lib/model/evidence";
import { indiaNow } from "@/lib/model/date";
import { filesOf, SAMPLE_TERM, TERM_ID, type Manifest } from "@/lib/terms/format/manifest";
import { addDates, type DatesChanges, type DatesImport } from "@/lib/terms/judge/add-dates";
import type { Workbook } from "@/lib/terms/judge/read-upload";
import { listsSchema, readEvidence } from "@/lib/terms/server/term-evidence";
import { hashOf, namesIn, readManifest, readPart, readWholeTerm } from "@/lib/terms/server/term-folder";
import { addSheets, type ImportedSheet, type Publisher } from "./add-sheets";
import { closeDraft, latestOf, openDraft, type DraftSheet } from "./term-draft";
import { checkWritable, updateTerm, type PutPart } from "./update-term";

export interface StoredTerm {
  id: string;
  manifest: Manifest;
  lists: List[];
  /** It reads every sheet, so only when it is asked for. */
  evidence: () => Promise<Evidence[]>;
}

/** The real terms in the folder. One that cannot be read is reported, and stops no other's import. */
export async function storedTerms(
  root: string,
  report: (message: string) => void,
  except?: string,
): Promise<StoredTerm[]> {
  function reportUnreadable(id: string, error: unknown): null {
    report(`${id} lends no names: ${messageOf(error)}`);
    return null;
  }
  async function open(id: string): Promise<StoredTerm | null> {
    const folder = join(root, id);
    const manifest = await readManifest(folder);
    if (!manifest) return null;
    const lists = manifest.lists ? await readPart(folder, manifest.lists, listsSchema) : [];
    let evidence: Promise<Evidence[]> | undefined;
    const read = () =>
      readEvidence(id, folder, manifest).catch((error: unknown) => reportUnreadable(id, error) ?? []);
    return { id, manifest, lists, evidence: () => (evidence ??= read()) };
  }
  const ids = namesIn(root)
    .filter((id) => TERM_ID.test(id) && id !== SAMPLE_TERM && id !== except)
    .sort();
  const terms = await Promise.all(
    ids.map((id) => open(id).catch((error: unknown) => reportUnreadable(id, error))),
  );
  return terms.flatMap((term) => term ?? []);
}

export async function evidenceOf(terms: StoredTerm[]): Promise<Evidence[]> {
  return (await Promise.all(terms.map((term) => term.evidence()))).flat();
}

interface RenamedTerm {
  id: string;
  /** By sheet id, as now published. */
  named: Map<string, Catalog>;
  changed: boolean;
}

/** Works out the subjects' and teachers' names again in every term but `except`, from what is published now. */
export async function renameTerms(
  root: string,
  except: string | null,
  report: (message: string) => void,
): Promise<RenamedTerm[]> {
  const terms = await storedTerms(root, report);
  const renamed: RenamedTerm[] = [];
  for (const { id, manifest } of terms.filter(
    (term) => term.id !== except && term.manifest.sheets.length > 0,
  )) {
    const folder = join(root, id);
    const elsewhere = await evidenceOf(terms.filter((term) => term.id !== id));
    const rename = async (before: Manifest, put: PutPart) =>
      closeDraft(await openDraft(folder, before), {
        term: id,
        today: indiaNow(Date.now()).date,
        elsewhere,
        before,
        put,
      });
    try {
      // A trial first: a term whose names stay is not written to.
      const trial = await rename(manifest, (part) => hashOf(JSON.stringify(part)));
      const changed = String(filesOf(trial.manifest)) !== String(filesOf(manifest));
      renamed.push({ id, changed, named: (changed ? await updateTerm(folder, rename) : trial).named });
    } catch (cause) {
      // One damaged term must not stop the others from being published.
      report(`${id} keeps the names that it had: ${messageOf(cause)}`);
    }
  }
  return renamed;
}

export interface TermImport {
  term: string;
  workbooks: Workbook[];
  calendars: DatesImport[];
  lists: List[];
}

export interface PublishedTerm {
  manifest: Manifest;
  /** Those of this import. */
  sheets: ImportedSheet[];
  /** Every sheet of the term, with its revisions. */
  drafts: DraftSheet[];
  /** Every sheet of the term by its id, with the names that it took. */
  named: Map<string, Catalog>;
  calendar: TermCalendar | null;
  datesChanges: DatesChanges;
  /** The lists that one of the same file's name has replaced. */
  replacedLists: List[];
}

/** Rejects where the term's folder would make `publishTerm` reject. It writes nothing. */
export async function checkImport(root: string, term: string): Promise<void> {
  const folder = join(root, term);
  await checkWritable(folder);
  await readWholeTerm(folder);
}

/** Adds sheets, lists, dates and exams to a term, or revises them; all of it appears at once, or none. */
export async function publishTerm(
  publisher: Publisher,
  { term, workbooks, calendars, lists }: TermImport,
): Promise<PublishedTerm> {
  const folder = join(publisher.root, term);
  const others = term === SAMPLE_TERM ? [] : await storedTerms(publisher.root, publisher.progress, term);
  const elsewhere = await evidenceOf(others);
  return updateTerm(folder, async (before, put) => {
    const context = { term, today: indiaNow(Date.now()).date, elsewhere, before, put, folder };
    const draft = await openDraft(folder, before);
    const { calendar, changes } = addDates(draft.calendar, calendars);
    const sheets = await addSheets(publisher, draft.sheets, workbooks, context);
    const { manifest, named } = closeDraft(
      { ...draft, calendar, lists: lists.reduce(upsert, draft.lists) },
      context,
    );
    // Subscribers' events then start or end on other days, though their classes are the same.
    const rewritesPast = sheets.some(
      ({ id, revision, replaced }) =>
        (revision.published && replaced?.date !== revision.date) ||
        (revision !== latestOf(draft.sheets.find((sheet) => sheet.id === id)!) &&
          before.sheets.some((sheet) => sheet.id === id)),
    );
    return {
      manifest: { ...manifest, calendarRevision: manifest.calendarRevision + Number(rewritesPast) },
      sheets,
      drafts: draft.sheets,
      named,
      calendar,
      datesChanges: changes,
      replacedLists: draft.lists.filter(({ id }) => lists.some((list) => list.id === id)),
    };
  });
}
