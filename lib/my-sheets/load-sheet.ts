import pMemoize from "p-memoize";
import QuickLRU from "quick-lru";
import { engineStatus } from "@/lib/engine/status";
import type { Catalog } from "@/lib/model/catalog";
import type { Plan } from "@/lib/model/plan";
import { untilWorkerIsQuicker } from "@/lib/offline/patience";
import { fetchCatalog, fetchPlan } from "@/lib/terms/client/fetch-terms";
import { TermError } from "@/lib/terms/format/error";
import type { KnownRef } from "./known-sheets";
import { refreshTerms } from "./published-terms";

// Enough for every sheet of a campus and a group of friends.
const MAX_REMEMBERED = 32;

const isRevised = (error: unknown) => error instanceof TermError && error.code === "stale_version";

export function keyOfRef({ term, sheet }: KnownRef): string {
  return `${term.id}/${sheet.id}/${sheet.version}`;
}

/** Loads each part once. Where its sheet has been revised, the new list of terms leads to the new one. */
function remembered<Rest extends unknown[], Value>(load: (ref: KnownRef, ...rest: Rest) => Promise<Value>) {
  const loadOrRefresh: typeof load = (...args) =>
    load(...args).catch(async (error: unknown) => {
      if (isRevised(error)) await refreshTerms();
      throw error;
    });
  return pMemoize(loadOrRefresh, {
    cacheKey: ([ref, ...rest]) => [keyOfRef(ref), ...rest].join("/"),
    cache: new QuickLRU({ maxSize: MAX_REMEMBERED }),
  });
}

export const loadCatalog = remembered(async (ref): Promise<Catalog> => {
  if (ref.sheet.version === ref.sheet.stored.version) return fetchCatalog(ref.term.id, ref.sheet.stored);
  return (await import("./own-catalog")).loadOwnCatalog(ref);
});

async function createPlan(ref: KnownRef, batch: string | null): Promise<Plan> {
  const { engine } = await import("@/lib/engine/client");
  const [plan] = await engine.plan(await loadCatalog(ref), [batch]);
  if (!plan) throw new Error("The engine gave no plan for this batch. Reload the page and try again.");
  return plan;
}

/** The worker makes the plan once it is ready. Until then the published plan answers, where there is one. */
export const loadPlan = remembered(async (ref, batch: string | null): Promise<Plan> => {
  const { dropped, corrections, stored } = ref.sheet;
  if (dropped || corrections.length > 0 || engineStatus.get().state === "ready")
    return createPlan(ref, batch);
  try {
    return await fetchPlan(ref.term.id, stored, batch, untilWorkerIsQuicker());
  } catch (error) {
    if (isRevised(error)) throw error;
    console.warn("The published plan is out of reach, so the worker makes it.", error);
    return createPlan(ref, batch);
  }
});
