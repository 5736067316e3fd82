import { useEffect, useMemo } from "react";
import { createSignal } from "@/lib/common/signal";
import type { TermSummary } from "@/lib/model/summary";
import { knownRefs, type KnownRef } from "@/lib/my-sheets/known-sheets";
import { IS_KEPT_COPY } from "@/lib/offline/state";
import { correctionsStore } from "@/lib/storage/corrections";
import { droppedStore } from "@/lib/storage/dropped";
import { knownTermsStore } from "@/lib/storage/known-terms";
import { ownDatesStore } from "@/lib/storage/stores";
import { fetchTerms } from "@/lib/terms/client/fetch-terms";
import { useReadable } from "./use-readable";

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

/** Every sheet that a link can mean, kept fresh. */
export function useSheetRefs(renderedTerms: TermSummary[]): {
  refs: KnownRef[];
  publishedTerms: TermSummary[];
} {
  const known = useReadable(knownTermsStore);
  const published = useReadable(fetchedTerms) ?? (IS_KEPT_COPY ? known : null) ?? renderedTerms;
  const dropped = useReadable(droppedStore);
  const corrections = useReadable(correctionsStore);
  const dates = useReadable(ownDatesStore);

  useEffect(() => {
    refreshQuietly();
    document.addEventListener("visibilitychange", refreshQuietly);
    window.addEventListener("online", refreshQuietly);
    return () => {
      document.removeEventListener("visibilitychange", refreshQuietly);
      window.removeEventListener("online", refreshQuietly);
    };
  }, []);

  const refs = useMemo(
    () => knownRefs(published, { dropped, corrections, dates }),
    [published, dropped, corrections, dates],
  );
  return { refs, publishedTerms: published };
}
