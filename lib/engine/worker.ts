import { expose } from "comlink";
import { createEngine } from "./core";
import { watchDownloads } from "./download";
import type { Engine } from "./engine";
import { bootPython, type PythonApi } from "./python";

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
