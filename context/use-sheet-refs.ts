import { useEffect, useMemo } from "react";
import { IS_KEPT_COPY } from "@/lib/offline/state";
import { createSignal } from "@/lib/schedule/signal";
import { droppedStore } from "@/lib/storage/dropped";
import { knownTermsStore } from "@/lib/storage/known-terms";
import { fetchTerms } from "@/lib/terms/client";
import { sheetRefs, type SheetRef } from "@/lib/terms/find-sheet";
import type { SheetSummary, TermSummary } from "@/lib/terms/summary";
import { useReadable } from "./use-readable";

export interface KnownSheet extends SheetSummary {
  dropped: boolean;
}
export type KnownRef = SheetRef<KnownSheet>;

/** Null until the list has been fetched; the page's own list serves meanwhile. */
const fetchedTerms = createSignal<TermSummary[] | null>(null);

export async function refreshTerms(): Promise<void> {
  const terms = await fetchTerms();
  if (JSON.stringify(terms) !== JSON.stringify(fetchedTerms.get())) fetchedTerms.set(terms);
  knownTermsStore.update((known) => (JSON.stringify(known) === JSON.stringify(terms) ? known : terms));
}

function refreshQuietly(): void {
  if (document.hidden || !navigator.onLine) return;
  refreshTerms().catch((error: unknown) => console.warn("The list of terms stays as it was.", error));
}

/** Every sheet that a link can mean. A dropped one hides the published one of its term, campus and year. */
export function useSheetRefs(renderedTerms: TermSummary[]): {
  refs: KnownRef[];
  publishedTerms: TermSummary[];
} {
  const known = useReadable(knownTermsStore);
  const published = useReadable(fetchedTerms) ?? (IS_KEPT_COPY ? known : null) ?? renderedTerms;
  const dropped = useReadable(droppedStore);

  useEffect(() => {
    refreshQuietly();
    document.addEventListener("visibilitychange", refreshQuietly);
    window.addEventListener("online", refreshQuietly);
    return () => {
      document.removeEventListener("visibilitychange", refreshQuietly);
      window.removeEventListener("online", refreshQuietly);
    };
  }, []);

  const refs = useMemo(() => {
    const hidden = (term: string, { campus, year }: SheetSummary) =>
      dropped.some((own) => own.term === term && own.campus === campus && own.year === year);
    return sheetRefs<KnownSheet>([
      ...dropped.map((sheet) => ({ id: sheet.term, sample: false, sheets: [{ ...sheet, dropped: true }] })),
      ...published.map((term) => ({
        ...term,
        sheets: term.sheets
          .filter((sheet) => !hidden(term.id, sheet))
          .map((sheet) => ({ ...sheet, dropped: false })),
      })),
    ]);
  }, [published, dropped]);
  return { refs, publishedTerms: published };
}
