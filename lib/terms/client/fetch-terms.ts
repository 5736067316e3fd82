import * as v from "valibot";
import { parseIfValid, parseJson } from "@/lib/common/format";
import { catalogSchema, type Catalog } from "@/lib/model/catalog";
import { termCalendarSchema, type TermCalendar } from "@/lib/model/dates";
import { namesSchema, type Evidence } from "@/lib/model/evidence";
import { planSchema, type Plan } from "@/lib/model/plan";
import { sheetSourceSchema, type SheetSource } from "@/lib/model/sheet-source";
import { termSummarySchema, type SheetSummary, type TermSummary } from "@/lib/model/summary";
import { errorBodySchema, TermError } from "@/lib/terms/format/error";

type SheetRef = Pick<SheetSummary, "id" | "version">;

/** Rejects with a TermError where the server says why, and with a plain Error otherwise. */
async function get<T>(path: string, schema: v.GenericSchema<unknown, T>, init?: RequestInit): Promise<T> {
  const response = await fetch(`/api/terms${path}`, init).catch((cause: unknown) => {
    throw new Error("The server could not be reached. Check your connection, and try again.", { cause });
  });
  const body = parseJson(await response.text());
  const value = v.safeParse(schema, body);
  if (response.ok && value.success) return value.output;
  const error = parseIfValid(errorBodySchema, body)?.error;
  if (error) throw new TermError(error.code, error.message);
  throw new Error(`The server's answer (${response.status}) could not be read. Try again in a moment.`);
}

function sheetPath(term: string, sheet: SheetRef, part = "", query: Record<string, string> = {}): string {
  const search = new URLSearchParams({ ...query, v: sheet.version });
  return `/${encodeURIComponent(term)}/sheets/${encodeURIComponent(sheet.id)}${part}?${search}`;
}

export async function fetchTerms(): Promise<TermSummary[]> {
  return (await get("", v.object({ terms: v.array(termSummarySchema) }))).terms;
}

export async function fetchEvidence(): Promise<Evidence[]> {
  return (await get("/names", namesSchema)).documents;
}

export function fetchTermDates(term: string): Promise<TermCalendar> {
  return get(`/${encodeURIComponent(term)}/dates`, termCalendarSchema);
}

/** The sheet fetchers reject with the code `stale_version` once a revision is out: fetch the terms again. */
export function fetchCatalog(term: string, sheet: SheetRef): Promise<Catalog> {
  return get(sheetPath(term, sheet), catalogSchema);
}

export function fetchPlan(
  term: string,
  sheet: SheetRef,
  batch: string | null,
  signal?: AbortSignal,
): Promise<Plan> {
  return get(sheetPath(term, sheet, "/plan", batch === null ? {} : { batch }), planSchema, { signal });
}

export function fetchSource(term: string, sheet: SheetRef): Promise<SheetSource> {
  return get(sheetPath(term, sheet, "/source"), sheetSourceSchema);
}
