import { BASE_PATH } from "@/lib/common/host";

// About as long as the runtime takes to start from the cache.
const PATIENCE_MS = 1_500;

const hasRuntime = async () =>
  Boolean(
    await globalThis.caches?.match(`${BASE_PATH}/engine/${process.env.ENGINE_VERSION}/pyodide.asm.wasm`, {
      ignoreVary: true,
    }),
  );

/** Aborts a slow request where the worker can answer it without the network. Otherwise waiting is quicker. */
export function untilWorkerIsQuicker(): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => {
    hasRuntime().then(
      (kept) => kept && controller.abort(),
      (error: unknown) => console.warn("The cache could not be read.", error),
    );
  }, PATIENCE_MS);
  return controller.signal;
}
