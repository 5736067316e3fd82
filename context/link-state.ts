import { useEffect, useMemo } from "react";
import { linkQuery, type CheckedLink } from "@/lib/model/link";
import type { TermSummary } from "@/lib/model/summary";
import type { BaseWeek } from "@/lib/model/week";
import { IS_KEPT_COPY } from "@/lib/offline/state";
import { findSheet, type SheetSearch } from "@/lib/schedule/week/find-sheet";
import { shownDraft, type Session } from "@/lib/student/session/session";
import { knownRefs, type KnownRef, type KnownSheet } from "@/lib/student/sheets/known-sheets";
import { fetchedTerms, keepTermsFresh, unavailableTerms } from "@/lib/student/sheets/published-terms";
import { droppedStore, knownTermsStore } from "@/lib/student/storage/stores";
import { useReadable } from "./use-readable";

/** What the server knew when it rendered the page. */
export interface Rendered extends CheckedLink {
  at: number;
  /** It may be shown on any later day, so it must claim no date. */
  ahead?: boolean;
  terms: TermSummary[];
  unavailable: string[];
  base: BaseWeek | null;
}

/** The link in the address bar, and the sheet that it means. */
export interface LinkState extends CheckedLink {
  /** False until it is known whose schedule the page shows. */
  ready: boolean;
  /** True while the page is as it was rendered ahead, for no particular day. */
  undated: boolean;
  publishedTerms: TermSummary[];
  /** Every sheet that a link can mean, with the corrections of whoever is on screen. */
  refs: KnownRef[];
  search: SheetSearch<KnownSheet>;
  /** A path within the app, with the link's parameters. */
  href: (path: string) => string;
}

export function useLinkState(session: Session, rendered: Rendered): LinkState {
  useEffect(() => keepTermsFresh(), []);
  const known = useReadable(knownTermsStore);
  const publishedTerms = useReadable(fetchedTerms) ?? (IS_KEPT_COPY ? known : null) ?? rendered.terms;
  const unavailable = useReadable(unavailableTerms) ?? rendered.unavailable;
  const dropped = useReadable(droppedStore);
  const { corrections, dates } = shownDraft(session) ?? session;
  const { lists } = session;
  const refs = useMemo(
    () => knownRefs(publishedTerms, { dropped, corrections, dates, lists }),
    [publishedTerms, dropped, corrections, dates, lists],
  );

  const { ready } = session;
  const undated = !ready && rendered.ahead === true;
  const { link, problems } = session.address;
  return useMemo(() => {
    const query = linkQuery(link);
    const search = findSheet(refs, link, unavailable);
    return { ready, undated, link, problems, publishedTerms, refs, search, href: (path) => path + query };
  }, [ready, undated, link, problems, publishedTerms, unavailable, refs]);
}
