import { expose } from "comlink";
import { createEngine } from "./core";
import type { Engine } from "./engine";
import { bootPython, type PythonApi } from "./python";

/**
 * Pyodide fetches its own files, says nothing of progress, and waits forever if one fails. This watches
 * those fetches from inside the worker. It settles when every file of `sizes` is in, or one has failed.
 */
function watchDownloads(sizes: Record<string, number>, onProgress: (share: number) => void): Promise<void> {
  const total = Object.values(sizes).reduce((sum, bytes) => sum + bytes);
  const plainFetch = globalThis.fetch.bind(globalThis);
  let received = 0;

  // The body is counted as decoded, so the sizes hold whichever compression the server chose.
  async function count(name: string, request: Promise<Response>): Promise<void> {
    const response = (await request).clone();
    if (!response.ok || !response.body) throw new Error(`${name}: HTTP ${response.status}`);
    const reader = response.body.getReader();
    let bytes = 0;
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      bytes += piece.value.length;
      received += piece.value.length;
      onProgress(Math.min(1, received / total));
    }
    if (bytes !== sizes[name]) throw new Error(`${name} was cut off`);
  }

  return new Promise((resolve, reject) => {
    globalThis.fetch = (input, init) => {
      const request = plainFetch(input, init);
      const name = String(input).split("/").pop() ?? "";
      if (name in sizes) count(name, request).then(() => received === total && resolve(), reject);
      return request;
    };
  });
}

// Defined by scripts/build-engine.mjs, which bundles this file beside the runtime.
declare const ENGINE_STAMP: string;
declare const DOWNLOAD_SIZES: Record<string, number>;

export interface WorkerApi extends Engine {
  /** Resolves once Python has booted. */
  ready(onProgress: (share: number) => void): Promise<void>;
}

let reportProgress: ((share: number) => void) | undefined;

async function boot(): Promise<PythonApi> {
  const folder = new URL(".", location.href).href;
  const downloads = watchDownloads(DOWNLOAD_SIZES, (share) => reportProgress?.(share));
  const pyodide: typeof import("pyodide") = await import(`${folder}pyodide.mjs`);
  const [api] = await Promise.all([bootPython(pyodide.loadPyodide, folder), downloads]);
  return api;
}

const python = boot();

expose({
  ...createEngine(ENGINE_STAMP, () => python),
  async ready(onProgress) {
    reportProgress = onProgress;
    await python;
  },
} satisfies WorkerApi);
