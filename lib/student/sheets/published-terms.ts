import { dequal } from "dequal/lite";
import { createSignal } from "@/lib/common/signal";
import type { SiteSettings, TermSummary } from "@/lib/model/summary";
import { knownTermsStore } from "@/lib/student/storage/stores";
import { fetchTerms } from "@/lib/terms/fetch-terms";

/** Null until the list has been fetched; the page's own list serves meanwhile. */
export const fetchedTerms = createSignal<TermSummary[] | null>(null);

export const unavailableTerms = createSignal<string[] | null>(null);

export const siteSettings = createSignal<SiteSettings>({});

export async function refreshTerms(): Promise<void> {
  const { terms, unavailable = [], settings = {} } = await fetchTerms();
  if (!dequal(unavailable, unavailableTerms.get())) unavailableTerms.set(unavailable);
  if (!dequal(settings, siteSettings.get())) siteSettings.set(settings);
  if (!dequal(terms, fetchedTerms.get())) fetchedTerms.set(terms);
  knownTermsStore.update((known) => (dequal(known, terms) ? known : terms));
}

function refreshQuietly(): void {
  if (document.hidden || !navigator.onLine) return;
  refreshTerms().catch((error: unknown) => console.warn("The list of terms stays as it was.", error));
}

/** Fetches the list now, and whenever the tab or the network comes back, until the returned function is called. */
export function keepTermsFresh(): () => void {
  const listening = new AbortController();
  refreshQuietly();
  document.addEventListener("visibilitychange", refreshQuietly, { signal: listening.signal });
  window.addEventListener("online", refreshQuietly, { signal: listening.signal });
  return () => listening.abort();
}
