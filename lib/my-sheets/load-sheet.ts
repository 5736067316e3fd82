import { refreshTerms } from "@/context/use-sheet-refs";
import { engine, engineStatus } from "@/lib/engine/client";
import type { Catalog } from "@/lib/model/catalog";
import type { Plan } from "@/lib/model/plan";
import { untilWorkerIsQuicker } from "@/lib/offline/patience";
import { fetchCatalog, fetchPlan } from "@/lib/terms/client/fetch-terms";
import { TermError } from "@/lib/terms/format/error";
import type { KnownRef } from "./known-sheets";

// Enough for every sheet of a campus and a group of friends.
const MAX_REMEMBERED = 32;

function remembering<Value>(): (key: string, load: () => Promise<Value>) => Promise<Value> {
  const loads = new Map<string, Promise<Value>>();
  return (key, load) => {
    const loading =
      loads.get(key) ??
      load().catch(async (error: unknown) => {
        loads.delete(key);
        if (error instanceof TermError && error.code === "stale_version") await refreshTerms();
        throw error;
      });
    loads.set(key, loading);
    if (loads.size > MAX_REMEMBERED) loads.delete(loads.keys().next().value ?? key);
    return loading;
  };
}

const catalogs = remembering<Catalog>();
const plans = remembering<Plan>();

export function keyOfRef({ term, sheet }: KnownRef): string {
  return `${term.id}/${sheet.id}/${sheet.version}`;
}

export function loadCatalog(ref: KnownRef): Promise<Catalog> {
  return catalogs(keyOfRef(ref), async () => {
    if (ref.sheet.version === ref.sheet.stored.version) return fetchCatalog(ref.term.id, ref.sheet.stored);
    return (await import("./own-catalog")).loadOwnCatalog(ref);
  });
}

async function createPlan(ref: KnownRef, batch: string | null): Promise<Plan> {
  const [plan] = await engine.plan(await loadCatalog(ref), [batch]);
  if (!plan) throw new Error("The engine gave no plan for this batch. Reload the page and try again.");
  return plan;
}

/** The worker makes the plan once it is ready. Until then the published plan answers, where there is one. */
export function loadPlan(ref: KnownRef, batch: string | null): Promise<Plan> {
  return plans(`${keyOfRef(ref)}/${batch}`, async () => {
    const { dropped, corrections, stored } = ref.sheet;
    if (dropped || corrections.length > 0 || engineStatus().state === "ready") return createPlan(ref, batch);
    try {
      return await fetchPlan(ref.term.id, stored, batch, untilWorkerIsQuicker());
    } catch (error) {
      if (error instanceof TermError && error.code === "stale_version") throw error;
      console.warn("The published plan is out of reach, so the worker makes it.", error);
      return createPlan(ref, batch);
    }
  });
}
