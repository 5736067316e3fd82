import * as z from "zod/mini";
import { TermError } from "@/lib/terms/format/error";
import {
  catalogOf,
  findServedSheet,
  listTerms,
  loadTermDates,
  planOf,
  sourceOf,
  type ServedSheet,
} from "@/lib/terms/server/load-parts";
import { IMMUTABLE, jsonAnswer, route } from "./respond";
import { linkOf } from "./schedule";

const name = z.string().check(z.maxLength(100));
export const sheetParamsSchema = z.object({ term: name, sheet: name, v: z.optional(name) });

function checked<T>(schema: z.ZodMiniType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (error) throw new TermError("bad_parameter", `${error.issues[0]?.path.join(".")}: it is too long.`);
  return data;
}

function sheetRoute(load: (served: ServedSheet, query: URLSearchParams) => Promise<unknown>) {
  return route<{ term: string; sheet: string }>(async (query, params) => {
    const { term, sheet, v } = checked(sheetParamsSchema, { ...params, v: query.get("v") ?? undefined });
    return jsonAnswer(await load(await findServedSheet(term, sheet, v), query), v ? IMMUTABLE : {});
  });
}

export const getTerms = route(async () => jsonAnswer({ terms: await listTerms() }));

export const getDates = route<{ term: string }>(async (_query, params) =>
  jsonAnswer(await loadTermDates(checked(z.object({ term: name }), params).term)),
);

export const getCatalog = sheetRoute(catalogOf);
export const getPlan = sheetRoute((served, query) => planOf(served, linkOf(query).batch));
export const getSource = sheetRoute(sourceOf);
