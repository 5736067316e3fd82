import * as z from "zod/mini";
import type { SiteSettings } from "@/lib/model/summary";
import { TermError } from "@/lib/terms/format/error";
import { filesOf, SAMPLE_TERM } from "@/lib/terms/format/manifest";
import {
  catalogOf,
  findServedSheet,
  listAllTerms,
  loadTermDates,
  planOf,
  plansOf,
  sourceOf,
  type ServedSheet,
} from "@/lib/terms/server/load-parts";
import { servedTerms } from "@/lib/terms/server/served-terms";
import { readEvidence } from "@/lib/terms/server/term-evidence";
import { readHistory } from "@/lib/terms/server/term-history";
import { IMMUTABLE, jsonAnswer, route, type Answer } from "./respond";
import { linkOf } from "./schedule";

/** It reads every sheet, so the last answer is kept until a term changes. */
let last: { key: string; answer: Answer } | undefined;

/** All that a browser needs to name a dropped sheet as `import` would. */
export const getNames = route(async () => {
  const terms = (await servedTerms()).terms.filter(({ id }) => id !== SAMPLE_TERM);
  const key = JSON.stringify(terms.map(({ id, manifest }) => [id, filesOf(manifest)]));
  if (last?.key !== key) {
    const documents = await Promise.all(
      terms.map(({ id, folder, manifest }) => readEvidence(id, folder, manifest)),
    );
    last = { key, answer: jsonAnswer({ documents: documents.flat() }) };
  }
  return last.answer;
});

/** What the Publish page judges a file against. */
export const getHistory = route(async () => {
  const terms = (await servedTerms()).terms.filter(({ id }) => id !== SAMPLE_TERM);
  return jsonAnswer({ terms: await Promise.all(terms.map(readHistory)) });
});

function reportAddress(typed = ""): string | undefined {
  const address = typed.trim();
  if (/^[^\s@:/?]+@[^\s@/?]+$/.test(address)) return `mailto:${address}`;
  if (/^(https|mailto):/.test(address) && URL.canParse(address)) return address;
  if (address)
    console.error(`REPORT_TO is ignored: "${address}" is neither an e-mail address nor an https:// one.`);
  return undefined;
}

const name = z.string().check(z.maxLength(100));
export const sheetParamsSchema = z.object({
  term: name,
  sheet: name,
  v: z.optional(name),
  revision: z.optional(name),
});

function checked<T>(schema: z.ZodMiniType<T>, value: unknown): T {
  const result = z.safeParse(schema, value);
  if (result.success) return result.data;
  throw new TermError("bad_parameter", `${result.error.issues[0]!.path.join(".")}: it is too long.`);
}

function sheetRoute(load: (served: ServedSheet, query: URLSearchParams) => Promise<unknown>) {
  return route<{ term: string; sheet: string }>(async (query, params) => {
    const { term, sheet, ...wanted } = checked(sheetParamsSchema, {
      ...Object.fromEntries(query),
      ...params,
    });
    const part = await load(await findServedSheet(term, sheet, wanted), query);
    return jsonAnswer(part, wanted.v || wanted.revision ? IMMUTABLE : {});
  });
}

export const getTerms = route(async () => {
  const { terms, unavailable } = await listAllTerms();
  const settings: SiteSettings = {
    googleClientId: process.env.GOOGLE_CLIENT_ID || undefined,
    reportTo: reportAddress(process.env.REPORT_TO),
  };
  return jsonAnswer({ terms, ...(unavailable.length > 0 && { unavailable }), settings });
});

export const getDates = route<{ term: string }>(async (query, params) => {
  const version = query.get("v") ?? undefined;
  const { term } = checked(z.object({ term: name }), params);
  return jsonAnswer(await loadTermDates(term, version), version ? IMMUTABLE : {});
});

export const getCatalog = sheetRoute(catalogOf);
export const getPlan = sheetRoute((served, query) => planOf(served, linkOf(query).batch));
export const getPlans = sheetRoute(plansOf);
export const getSource = sheetRoute(sourceOf);
