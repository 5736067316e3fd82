import { LRUCache } from "lru-cache";
import * as z from "zod/mini";
import { batchesWithPlans, findBatch, nearestBatches } from "@/lib/model/batches";
import { catalogSchema, planSchema, type Catalog, type Plan } from "@/lib/model/catalog";
import { termCalendarSchema, type TermCalendar } from "@/lib/model/dates";
import { sheetSourceSchema, type SheetSource } from "@/lib/model/grid";
import type { SheetSummary, TermSummary } from "@/lib/model/summary";
import { indiaNow } from "@/lib/model/date";
import { sampleDates } from "@/lib/schedule/calendar/sample-dates";
import { everInForce, inForceOn } from "@/lib/schedule/revisions/in-force";
import { termOrder, whyUnavailable } from "@/lib/schedule/week/find-sheet";
import { TermError } from "@/lib/terms/format/error";
import { revisionsOf, SAMPLE_TERM, type PublishedSheet, type Revision } from "@/lib/terms/format/manifest";
import { catalogWithoutContacts, ownTab, withoutPrivate } from "@/lib/terms/format/public-part";
import { servedTerms, setAside, type ServedTerm } from "./served-terms";
import { readPart } from "./term-folder";

/** A published sheet as students have it on a day. */
function summaryOn(published: PublishedSheet, day: string): SheetSummary {
  const revisions = everInForce(revisionsOf(published));
  const { date, stated, importedOn, origin, files, ...current } = inForceOn(revisions, day);
  const asOf = date !== null && date <= day ? date : importedOn;
  const listed = revisions.map(({ date, version, batches, labGroups }, at) =>
    at === 0 ? { date: null, version } : { date, version, ...(date! > day && { batches, labGroups }) },
  );
  return {
    id: published.id,
    ...current,
    ...(asOf && { asOf }),
    ...(listed.length > 1 && { revisions: listed }),
  };
}

export interface ServedSheet {
  term: ServedTerm;
  /** One of its revisions. */
  sheet: Revision & { id: string };
}

const plansSchema = z.array(planSchema);

// A part's name is its hash, so a cached one is never stale. This holds the sheets of several full terms.
const parts = new LRUCache<string, Promise<unknown>>({ max: 128 });

async function partOf<T>(
  { id, folder }: ServedTerm,
  hash: string,
  schema: z.ZodMiniType<T>,
  prepare = (part: T) => part,
): Promise<T> {
  const part = parts.get(hash) ?? readPart(folder, hash, schema).then(prepare);
  parts.set(hash, part);
  try {
    return (await part) as T;
  } catch (error) {
    parts.delete(hash);
    setAside(folder, error);
    throw new TermError("unavailable", whyUnavailable(id));
  }
}

const datesVersionOf = ({ id, manifest }: ServedTerm) =>
  manifest.calendar ?? (id === SAMPLE_TERM ? undefined : "none");

const today = () => indiaNow(Date.now()).date;

export function summaryOf(term: ServedTerm): TermSummary {
  const day = today();
  const sheets = term.manifest.sheets.map((sheet) => summaryOn(sheet, day));
  return { id: term.id, sample: term.id === SAMPLE_TERM, sheets, datesVersion: datesVersionOf(term) };
}

async function findTerm(termId: string): Promise<ServedTerm> {
  const { terms, unavailable } = await servedTerms();
  const id = termId.toUpperCase();
  const term = terms.find((each) => each.id === id);
  if (term) return term;
  throw unavailable.includes(id)
    ? new TermError("unavailable", whyUnavailable(id))
    : new TermError("unknown_term", `There is no term “${termId}” here.`);
}

/** `v` must be the version in force today; `revision` may be any that is kept. */
export interface WantedVersion {
  v?: string;
  revision?: string;
}

export function servedSheet(term: ServedTerm, sheetId: string, wanted: WantedVersion = {}): ServedSheet {
  const published = term.manifest.sheets.find(({ id }) => id === sheetId);
  if (!published) throw new TermError("unknown_sheet", `${term.id} has no sheet “${sheetId}”.`);
  const revisions = revisionsOf(published);
  const found = wanted.revision
    ? revisions.find(({ version }) => version === wanted.revision)
    : inForceOn(everInForce(revisions), today());
  if (found && (wanted.v ?? found.version) === found.version)
    return { term, sheet: { ...found, id: sheetId } };
  throw new TermError("stale_version", "This timetable has been revised. Reload to get the new one.");
}

export async function findServedSheet(
  termId: string,
  sheetId: string,
  wanted?: WantedVersion,
): Promise<ServedSheet> {
  return servedSheet(await findTerm(termId), sheetId, wanted);
}

const catalogAt = (term: ServedTerm, hash: string) =>
  partOf(term, hash, catalogSchema, catalogWithoutContacts);

export function catalogOf({ term, sheet }: ServedSheet): Promise<Catalog> {
  return catalogAt(term, sheet.files.catalog);
}

export function plansOf({ term, sheet }: ServedSheet): Promise<Plan[]> {
  return partOf(term, sheet.files.plans, plansSchema);
}

export async function planOf(served: ServedSheet, batch: string | null): Promise<Plan> {
  const { sheet } = served;
  const wanted = batch === null ? null : findBatch(batch, batchesWithPlans(sheet));
  const plan = (await plansOf(served)).find((plan) => plan.batch === wanted);
  if (plan) return plan;
  const choose = `Choose one of ${nearestBatches(batch ?? "", sheet.batches).join(", ")}.`;
  throw batch === null
    ? new TermError("bad_parameter", `The batch is missing. ${choose}`)
    : new TermError("unknown_batch", `There is no batch “${batch}” here. ${choose}`);
}

/** The sheet's own tab, without private data. Format version 1 stored the whole file, so it is filtered again. */
export async function sourceOf({ term, sheet }: ServedSheet): Promise<SheetSource> {
  const source = await partOf(term, sheet.files.source, sheetSourceSchema, (stored) => ({
    ...stored,
    file: withoutPrivate(stored.file),
  }));
  const asRead = await catalogAt(term, sheet.files.unnamed ?? sheet.files.catalog);
  return { ...source, file: ownTab(source.file, asRead) };
}

export async function calendarOf(term: ServedTerm): Promise<TermCalendar> {
  const { calendar, sheets } = term.manifest;
  if (calendar)
    return partOf(term, calendar, termCalendarSchema, (all) => ({
      ...all,
      dates: all.dates ?? all.separate?.[0]?.dates ?? null,
    }));
  if (term.id !== SAMPLE_TERM) return { dates: null, exams: [] };
  const catalogs = await Promise.all(sheets.map((sheet) => catalogOf({ term, sheet })));
  const examined = catalogs.flatMap(({ subjects, classes }) =>
    subjects
      .filter(({ id }) => classes.some(({ subjectId, type }) => subjectId === id && type === "L"))
      .map(({ id, fullCode, name }) => ({ code: fullCode ?? id, name: name ?? id })),
  );
  return sampleDates(today(), examined);
}

/** The terms that have a sheet, the newest first, and the ids of damaged ones. */
export async function listAllTerms(): Promise<{ terms: TermSummary[]; unavailable: string[] }> {
  const { terms, unavailable } = await servedTerms();
  const withSheets = terms.map(summaryOf).filter(({ sheets }) => sheets.length > 0);
  return { terms: withSheets.sort((a, b) => termOrder(b) - termOrder(a)), unavailable };
}

export const listTerms = async (): Promise<TermSummary[]> => (await listAllTerms()).terms;

export async function loadCatalog(termId: string, sheetId: string, version?: string): Promise<Catalog> {
  return catalogOf(await findServedSheet(termId, sheetId, { v: version }));
}

export async function loadPlan(
  termId: string,
  sheetId: string,
  batch: string | null,
  version?: string,
): Promise<Plan> {
  return planOf(await findServedSheet(termId, sheetId, { v: version }), batch);
}

export async function loadTermDates(termId: string, version?: string): Promise<TermCalendar> {
  const term = await findTerm(termId);
  if (version === undefined || version === datesVersionOf(term)) return calendarOf(term);
  throw new TermError("stale_version", "These dates have been revised. Reload to get the new ones.");
}
