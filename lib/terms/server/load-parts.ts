import { LRUCache } from "lru-cache";
import * as v from "valibot";
import { indiaNow } from "@/lib/calendar/india-time";
import { sampleDates } from "@/lib/calendar/sample-dates";
import { batchesWithPlans, findBatch, nearestBatches } from "@/lib/model/batches";
import { catalogSchema, type Catalog } from "@/lib/model/catalog";
import { termCalendarSchema, type TermCalendar } from "@/lib/model/dates";
import { planSchema, type Plan } from "@/lib/model/plan";
import { sheetSourceSchema, type SheetSource } from "@/lib/model/sheet-source";
import type { TermSummary } from "@/lib/model/summary";
import { TermError } from "@/lib/terms/format/error";
import { SAMPLE_TERM, type PublishedSheet } from "@/lib/terms/format/manifest";
import { termOrder } from "@/lib/week/find-sheet";
import { servedTerms, setAside, type ServedTerm } from "./served-terms";
import { readPart } from "./term-folder";

export interface ServedSheet {
  term: ServedTerm;
  sheet: PublishedSheet;
}

const plansSchema = v.array(planSchema);

// A part's name is its hash, so a cached one is never stale. This holds the sheets of several full terms.
const parts = new LRUCache<string, Promise<unknown>>({ max: 128 });

async function partOf<T>(
  { id, folder }: ServedTerm,
  hash: string,
  schema: v.GenericSchema<unknown, T>,
): Promise<T> {
  const part = parts.get(hash) ?? readPart(folder, hash, schema);
  parts.set(hash, part);
  try {
    return (await part) as T;
  } catch (error) {
    parts.delete(hash);
    setAside(folder, error);
    throw new TermError("unknown_term", `The term ${id} cannot be read just now. Try again later.`);
  }
}

const datesVersionOf = ({ id, manifest }: ServedTerm) =>
  manifest.calendar ?? (id === SAMPLE_TERM ? undefined : "none");

function summaryOf(term: ServedTerm): TermSummary {
  const sheets = term.manifest.sheets.map(({ files, ...sheet }) => sheet);
  return { id: term.id, sample: term.id === SAMPLE_TERM, sheets, datesVersion: datesVersionOf(term) };
}

async function findTerm(termId: string): Promise<ServedTerm> {
  const term = (await servedTerms()).find(({ id }) => id === termId.toUpperCase());
  if (!term) throw new TermError("unknown_term", `There is no term “${termId}” here.`);
  return term;
}

/** With a version, only that revision will do. */
export async function findServedSheet(
  termId: string,
  sheetId: string,
  version?: string,
): Promise<ServedSheet> {
  const term = await findTerm(termId);
  const sheet = term.manifest.sheets.find(({ id }) => id === sheetId);
  if (!sheet) throw new TermError("unknown_sheet", `${term.id} has no sheet “${sheetId}”.`);
  if (version !== undefined && version !== sheet.version) {
    throw new TermError("stale_version", "This timetable has been revised. Reload to get the new one.");
  }
  return { term, sheet };
}

export function catalogOf({ term, sheet }: ServedSheet): Promise<Catalog> {
  return partOf(term, sheet.files.catalog, catalogSchema);
}

export async function planOf({ term, sheet }: ServedSheet, batch: string | null): Promise<Plan> {
  const wanted = batch === null ? null : findBatch(batch, batchesWithPlans(sheet));
  const plan = (await partOf(term, sheet.files.plans, plansSchema)).find((plan) => plan.batch === wanted);
  if (plan) return plan;
  const choose = `Choose one of ${nearestBatches(batch ?? "", sheet.batches).join(", ")}.`;
  throw batch === null
    ? new TermError("bad_parameter", `The batch is missing. ${choose}`)
    : new TermError("unknown_batch", `There is no batch “${batch}” here. ${choose}`);
}

export function sourceOf({ term, sheet }: ServedSheet): Promise<SheetSource> {
  return partOf(term, sheet.files.source, sheetSourceSchema);
}

export async function calendarOf(term: ServedTerm): Promise<TermCalendar> {
  const { calendar, sheets } = term.manifest;
  if (calendar) return partOf(term, calendar, termCalendarSchema);
  if (term.id !== SAMPLE_TERM) return { dates: null, exams: [] };
  const catalogs = await Promise.all(sheets.map((sheet) => catalogOf({ term, sheet })));
  const examined = catalogs.flatMap(({ subjects, classes }) =>
    subjects
      .filter(({ id }) => classes.some(({ subjectId, type }) => subjectId === id && type === "L"))
      .map(({ id, fullCode, name }) => ({ code: fullCode ?? id, name: name ?? id })),
  );
  return sampleDates(indiaNow(Date.now()).date, examined);
}

/** Those with a sheet, the newest first. The loaders below reject with a TermError for what is not here. */
export async function listTerms(): Promise<TermSummary[]> {
  return (await servedTerms())
    .map(summaryOf)
    .filter(({ sheets }) => sheets.length > 0)
    .sort((a, b) => termOrder(b) - termOrder(a));
}

export async function loadCatalog(termId: string, sheetId: string, version?: string): Promise<Catalog> {
  return catalogOf(await findServedSheet(termId, sheetId, version));
}

export async function loadPlan(
  termId: string,
  sheetId: string,
  batch: string | null,
  version?: string,
): Promise<Plan> {
  return planOf(await findServedSheet(termId, sheetId, version), batch);
}

export async function loadTermDates(termId: string, version?: string): Promise<TermCalendar> {
  const term = await findTerm(termId);
  if (version === undefined || version === datesVersionOf(term)) return calendarOf(term);
  throw new TermError("stale_version", "These dates have been revised. Reload to get the new ones.");
}
