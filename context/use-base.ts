import { useMemo, useState } from "react";
import type { TermCalendar } from "@/lib/model/dates";
import { linkKey, type Link } from "@/lib/model/link";
import type { TermSummary } from "@/lib/model/summary";
import type { BaseWeek } from "@/lib/model/week";
import type { KnownRef, KnownSheet } from "@/lib/my-sheets/known-sheets";
import { keyOfRef, loadCatalog, loadPlan } from "@/lib/my-sheets/load-sheet";
import { fetchTermDates } from "@/lib/terms/client/fetch-terms";
import { linkToSheet, makeBase, type OpenSheet } from "@/lib/week/base-week";
import type { SheetSearch } from "@/lib/week/find-sheet";
import { useLoaded, type Loaded } from "./use-loaded";

export interface Ready {
  /** The link that it answers. */
  link: Link;
  base: BaseWeek;
}

interface Inputs {
  link: Link;
  search: SheetSearch<KnownSheet>;
  refs: KnownRef[];
  publishedTerms: TermSummary[];
  /** Weeks that need no loading, the most trusted first. */
  atHand: (Ready | null)[];
  enabled: boolean;
}

export interface BaseState {
  /** The link's week; while that loads, the one shown before. */
  base: BaseWeek | null;
  /** True while `base` is not yet the link's. */
  pending: boolean;
  /** The link's catalog and plan, once loaded. A carried week has none. */
  sheet: OpenSheet | null;
  sheetError: string | null;
  retrySheet: () => void;
  /** The term's published dates and exams. Its value stays null for a term that is not published. */
  published: Loaded<TermCalendar>;
}

/** A carried week yields to the student's own copy of the sheet, and, if it names no term, to any real one. */
function yieldsTo(carried: BaseWeek, { fault, ref }: SheetSearch<KnownSheet>): boolean {
  return fault === null && (ref.sheet.dropped || (carried.link.term === null && !ref.term.sample));
}

export function useBase({ link, search, refs, publishedTerms, atHand, enabled }: Inputs): BaseState {
  const key = linkKey(link);
  // A link that leaves out its term asks for the same week as one that names it.
  const fullKey = search.fault ? key : linkKey({ ...link, ...linkToSheet(search.ref, refs) });
  const fits = (ready: Ready) =>
    [key, ready.base.origin !== "carried" && fullKey].includes(linkKey(ready.link));
  const answers = atHand.flatMap((ready) => (ready && fits(ready) ? [ready.base] : []));
  const carried = answers.find((base) => base.origin === "carried" && !yieldsTo(base, search));
  const ref = enabled && !carried ? search.ref : null;
  const batch = search.fault ? undefined : search.batch;

  // Asked for as soon as the sheet is known, so that choosing a batch costs one request.
  const catalog = useLoaded(ref && keyOfRef(ref), () => loadCatalog(ref!));
  const plan = useLoaded(ref && batch !== undefined ? `${keyOfRef(ref)}/${batch}` : null, () =>
    loadPlan(ref!, batch ?? null),
  );
  const term = enabled ? (carried ? carried.link.term : (ref?.term.id ?? null)) : null;
  const isPublished = publishedTerms.some(({ id }) => id === term);
  const published = useLoaded(isPublished ? term : null, () => fetchTermDates(term ?? ""));

  const knownDates = atHand.find((ready) => ready?.base.link.term === term)?.base.dates ?? null;
  const dates = published.value ? published.value.dates : knownDates;
  const sheet = useMemo<OpenSheet | null>(
    () =>
      ref && catalog.value && plan.value
        ? {
            ref,
            origin: ref.sheet.dropped ? "dropped" : "published",
            catalog: catalog.value,
            plan: plan.value,
            dates,
          }
        : null,
    [ref, catalog.value, plan.value, dates],
  );
  const live = useMemo(() => sheet && makeBase(sheet, link, refs), [sheet, link, refs]);

  const origin = search.ref?.sheet.dropped ? "dropped" : "published";
  const current = carried ?? live ?? answers.find((base) => !search.ref || base.origin === origin) ?? null;
  const sheetError = catalog.error ?? plan.error;
  const [last, setLast] = useState(current);
  const pending = !current && !search.fault && !sheetError;
  if (!pending && last !== current) setLast(current);

  return {
    base: pending ? last : current,
    pending,
    sheet,
    sheetError,
    retrySheet: () => [catalog, plan].forEach((part) => part.error && part.retry()),
    published,
  };
}
