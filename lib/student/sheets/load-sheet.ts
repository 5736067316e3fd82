import { BASE_PATH } from "@/lib/common/host";
import type { Catalog, Plan } from "@/lib/model/catalog";
import { savesData } from "@/lib/offline/save-data";
import { engineStatus } from "@/lib/reading/engine/status";
import { fetchAllPlans, fetchCatalog, fetchPlan } from "@/lib/terms/fetch-terms";
import { TermError } from "@/lib/terms/format/error";
import type { KnownRef } from "./known-sheets";
import { refreshTerms } from "./published-terms";

// About as long as the runtime takes to start from the cache.
const PATIENCE_MS = 1_500;

const hasRuntime = async () =>
  Boolean(
    await globalThis.caches?.match(`${BASE_PATH}/engine/${process.env.ENGINE_VERSION}/pyodide.asm.wasm`, {
      ignoreVary: true,
    }),
  );

/** Aborts a slow request where the worker can answer it without the network. Otherwise waiting is quicker. */
function untilWorkerIsQuicker(): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => {
    hasRuntime().then(
      (kept) => kept && controller.abort(),
      (error: unknown) => console.warn("The cache could not be read.", error),
    );
  }, PATIENCE_MS);
  return controller.signal;
}

// Enough for every sheet of a campus and a group of friends.
const MAX_CACHED = 64;

const isRevised = (error: unknown) => error instanceof TermError && error.code === "stale_version";

export function keyOfRef({ term, sheet }: KnownRef): string {
  return `${term.id}/${sheet.id}/${sheet.version}`;
}

/** Caches `load` by sheet version. On `stale_version` it refreshes the terms, which name the new version. */
function cachedBySheet<Rest extends unknown[], Value>(
  load: (ref: KnownRef, ...rest: Rest) => Promise<Value>,
) {
  const cache = new Map<string, Promise<Value>>();
  return (ref: KnownRef, ...rest: Rest): Promise<Value> => {
    const key = [keyOfRef(ref), ...rest].join("/");
    const loading =
      cache.get(key) ??
      load(ref, ...rest).catch(async (error: unknown) => {
        cache.delete(key);
        if (isRevised(error)) await refreshTerms();
        throw error;
      });
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, loading);
    return loading;
  };
}

export const loadCatalog = cachedBySheet(async (ref): Promise<Catalog> => {
  if (ref.sheet.version === ref.sheet.stored.version) return fetchCatalog(ref.term.id, ref.sheet.stored);
  return (await import("./own-catalog")).loadOwnCatalog(ref);
});

async function createPlan(ref: KnownRef, batch: string | null): Promise<Plan> {
  const { engine } = await import("@/lib/reading/engine/client");
  const [plan] = await engine.plan(await loadCatalog(ref), [batch]);
  if (!plan) throw new Error("This batch's week did not load. Reload and try again.");
  return plan;
}

const usesWorker = ({ sheet }: KnownRef) =>
  Boolean(sheet.dropped) || sheet.corrections.length > 0 || engineStatus.get().state === "ready";

let plansAhead: { key: string; plans: ReturnType<typeof fetchAllPlans> } | undefined;

/** Fetches every batch's plan while the student looks for theirs, so that the tap waits for no request. */
export function fetchPlansAhead(ref: KnownRef): void {
  const key = keyOfRef(ref);
  if (plansAhead?.key === key || usesWorker(ref) || savesData()) return;
  plansAhead = { key, plans: fetchAllPlans(ref.term.id, ref.sheet.stored) };
  plansAhead.plans.catch((error: unknown) => console.info("No plans were fetched ahead.", error));
}

function publishedPlan(ref: KnownRef, batch: string | null): Promise<Plan> {
  // Fetched even if `plansAhead` has it, so that the service worker caches it for the next visit.
  const alone = fetchPlan(ref.term.id, ref.sheet.stored, batch, untilWorkerIsQuicker());
  if (plansAhead?.key !== keyOfRef(ref)) return alone;
  return Promise.race([alone, plansAhead.plans.then((take) => take(batch)).catch(() => alone)]);
}

/** The worker makes the plan once it is ready. Until then the published plan answers, where there is one. */
export const loadPlan = cachedBySheet(async (ref, batch: string | null): Promise<Plan> => {
  if (usesWorker(ref)) return createPlan(ref, batch);
  try {
    return await publishedPlan(ref, batch);
  } catch (error) {
    if (isRevised(error)) throw error;
    console.warn("The published plan is out of reach, so the worker makes it.", error);
    return createPlan(ref, batch);
  }
});
