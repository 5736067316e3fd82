import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { loadPyodide } from "pyodide";
import * as z from "zod/mini";
import { createEngine } from "./core";
import type { Engine } from "./engine";
import { packageRoot } from "./package-root";
import { bootPython, type PythonApi } from "./python";

const manifestSchema = z.object({ version: z.string(), engine: z.string() });

/** The runtime that the browser is served: its folder, and the stamp of the Python in it. */
export function builtRuntime(): { folder: string; stamp: string } {
  const manifest = path.join(packageRoot(), "public", "engine", "manifest.json");
  if (!existsSync(manifest)) throw new Error("The engine is not built. Run `npm run build` first.");
  const { version, engine } = z.parse(manifestSchema, JSON.parse(readFileSync(manifest, "utf8")));
  return { folder: path.join(path.dirname(manifest), version), stamp: engine };
}

async function boot(folder: string): Promise<PythonApi> {
  // Booting sets the process's exit code to Python's, which would hide an earlier failure.
  const { exitCode } = process;
  const python = await bootPython(loadPyodide, folder);
  process.exitCode = exitCode;
  return python;
}

/** Python boots at the first call that needs it, so a file that is refused is refused at once. */
export async function createNodeEngine(): Promise<Engine> {
  const { folder, stamp } = builtRuntime();
  let python: Promise<PythonApi> | undefined;
  return createEngine(stamp, () => (python ??= boot(folder)));
}
