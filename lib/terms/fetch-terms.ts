import * as z from "zod/mini";
import { parseIfValid, parseJson } from "@/lib/common/format";
import { BASE_PATH, IS_STATIC_SITE } from "@/lib/common/host";
import { catalogSchema, planSchema, type Catalog, type Plan } from "@/lib/model/catalog";
import { termCalendarSchema, type TermCalendar } from "@/lib/model/dates";
import { namesSchema, type Evidence } from "@/lib/model/evidence";
import { sheetSourceSchema, type SheetSource } from "@/lib/model/grid";
import { termListSchema, type TermList } from "@/lib/model/summary";
import { indiaNow } from "@/lib/model/date";
import { sheetOn } from "@/lib/schedule/revisions/in-force";
import { errorBodySchema, TermError } from "@/lib/terms/format/error";
import {
  datesPath,
  NAMES_PATH,
  sheetPath,
  TERMS_PATH,
  type PartPath,
  type SheetVersion,
} from "@/lib/terms/format/part-paths";

/** Rejects with a TermError where the server says why, and with a plain Error otherwise. */
export async function get<T>(path: PartPath, schema: z.ZodMiniType<T>, init?: RequestInit): Promise<T> {
  const response = await fetch(BASE_PATH + (IS_STATIC_SITE ? path.file : path.route), init).catch(
    (cause: unknown) => {
      throw new Error("The server could not be reached. Check your connection, and try again.", { cause });
    },
  );
  const body = parseJson(await response.text());
  const value = z.safeParse(schema, body);
  if (response.ok && value.success) return value.data;
  const error = parseIfValid(errorBodySchema, body)?.error;
  if (error) throw new TermError(error.code, error.message);
  if (IS_STATIC_SITE && response.status === 404)
    throw new TermError("stale_version", "This timetable has been revised. Reload to get the new one.");
  throw new Error(`The server's answer (${response.status}) could not be read. Try again in a moment.`);
}

export async function fetchTerms(): Promise<TermList> {
  // A static host lets a browser keep any file for minutes.
  const list = await get(TERMS_PATH, termListSchema, { cache: "no-cache" });
  if (!IS_STATIC_SITE) return list;
  const today = indiaNow(Date.now()).date;
  const terms = list.terms.map((term) => ({
    ...term,
    sheets: term.sheets.map((sheet) => sheetOn(sheet, today)),
  }));
  return { ...list, terms };
}

export async function fetchEvidence(): Promise<Evidence[]> {
  return (await get(NAMES_PATH, namesSchema, { cache: "no-cache" })).documents;
}

export function fetchTermDates(term: string, version?: string): Promise<TermCalendar> {
  return get(datesPath(term, version), termCalendarSchema);
}

/** The sheet fetchers reject with the code `stale_version` once a revision is out: fetch the terms again. */
export function fetchCatalog(term: string, sheet: SheetVersion): Promise<Catalog> {
  return get(sheetPath(term, sheet, "catalog"), catalogSchema);
}

export function fetchPlan(
  term: string,
  sheet: SheetVersion,
  batch: string | null,
  signal?: AbortSignal,
): Promise<Plan> {
  return get(sheetPath(term, sheet, "plan", batch), planSchema, { signal });
}

// Each is checked when it is taken: a sheet has dozens, and a student needs one.
const uncheckedPlansSchema = z.array(z.looseObject({ batch: planSchema.shape.batch }));

/** Gives a way to take any batch's plan, which throws for a batch that has none. */
export async function fetchAllPlans(
  term: string,
  sheet: SheetVersion,
): Promise<(batch: string | null) => Plan> {
  const plans = await get(sheetPath(term, sheet, "plans"), uncheckedPlansSchema, { priority: "low" });
  return (batch) =>
    z.parse(
      planSchema,
      plans.find((plan) => plan.batch === batch),
    );
}

export function fetchSource(term: string, sheet: SheetVersion): Promise<SheetSource> {
  return get(sheetPath(term, sheet, "source"), sheetSourceSchema);
}
