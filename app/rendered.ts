import { headers } from "next/headers";
import { cache } from "react";
import type { Rendered } from "@/context/link-state";
import { parseLink } from "@/lib/model/link";
import { datesOfSheet } from "@/lib/schedule/calendar/term-dates";
import { makeBase } from "@/lib/schedule/week/base-week";
import { findSheet, sheetRefs } from "@/lib/schedule/week/find-sheet";
import { listAllTerms, loadCatalog, loadPlan, loadTermDates } from "@/lib/terms/server/load-parts";

export const requestQuery = async (): Promise<string> => (await headers()).get("x-query") ?? "";

/** The published terms, and the week of the query's link where it names one. */
export const renderQuery = cache(async (query: string): Promise<Rendered> => {
  const { link, problems } = parseLink(new URLSearchParams(query));
  const { terms, unavailable } = await listAllTerms();
  const refs = sheetRefs(terms);
  const found = findSheet(refs, link, unavailable);
  const rendered = { link, problems, terms, unavailable, at: Date.now(), base: null };
  if (found.fault) return rendered;

  const { term, sheet } = found.ref;
  try {
    const [catalog, plan, calendar] = await Promise.all([
      loadCatalog(term.id, sheet.id, sheet.version),
      loadPlan(term.id, sheet.id, found.batch, sheet.version),
      loadTermDates(term.id),
    ]);
    return {
      ...rendered,
      base: makeBase(
        { ref: found.ref, origin: "published", catalog, plan },
        link,
        refs,
        datesOfSheet(calendar, sheet),
      ),
    };
  } catch (error) {
    // The browser asks again, and shows the student why if that fails too.
    console.error(`Could not render ${term.id}/${sheet.id}:`, error);
    return rendered;
  }
});

export const renderRequest = async (): Promise<Rendered> => renderQuery(await requestQuery());
