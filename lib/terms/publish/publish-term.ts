import { join } from "node:path";
import { upsert } from "@/lib/common/lists";
import type { Catalog } from "@/lib/model/catalog";
import { termCalendarSchema, type TermCalendar } from "@/lib/model/dates";
import type { List } from "@/lib/model/evidence";
import { indiaNow } from "@/lib/schedule/calendar/india-time";
import { SAMPLE_TERM, type Manifest } from "@/lib/terms/format/manifest";
import { readPart, readWholeTerm } from "@/lib/terms/server/term-folder";
import { addDates, type DatesChanges, type DatesImport } from "./add-dates";
import { addSheets, type ImportedSheet, type Publisher, type Workbook } from "./add-sheets";
import { evidenceOf, storedTerms } from "./other-terms";
import { closeDraft, latestOf, openDraft, type DraftSheet } from "./term-draft";
import { checkWritable, updateTerm } from "./update-term";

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

/** Rejects where the term's folder or its dates would make `publishTerm` reject. It writes nothing. */
export async function checkImport(
  { root, allowRemoval }: Publisher,
  { term, calendars }: TermImport,
): Promise<void> {
  const folder = join(root, term);
  await checkWritable(folder);
  const manifest = await readWholeTerm(folder);
  if (manifest?.calendar)
    addDates(await readPart(folder, manifest.calendar, termCalendarSchema), calendars, allowRemoval);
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
    const { calendar, changes } = addDates(draft.calendar, calendars, publisher.allowRemoval);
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
