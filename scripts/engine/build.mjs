import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { ROOT } from "../run.mjs";
import { hashOf, writeCompressed } from "./compress.mjs";
import { runtimeFiles } from "./runtime.mjs";

const OUT = path.join(ROOT, "public", "engine");
const LARGE_DOWNLOADS = ["pyodide.asm.wasm", "python_stdlib.zip"];

function filesUnder(folder) {
  const names = readdirSync(path.join(ROOT, folder), { recursive: true });
  const kept = names.filter((name) => !name.includes("__pycache__")).sort();
  return [folder, ...kept.map((name) => path.join(folder, name))].map((file) => path.join(ROOT, file));
}

// Not left to Next: its bundler makes a classic worker, in which Pyodide does not run.
async function bundleWorker(stamp, runtime) {
  const sizes = Object.fromEntries(LARGE_DOWNLOADS.map((name) => [name, runtime[name].length]));
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/reading/engine/worker.ts"],
    outdir: OUT,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    metafile: true,
    write: false,
    define: { ENGINE_STAMP: JSON.stringify(stamp), DOWNLOAD_SIZES: JSON.stringify(sizes) },
  });
  const files = Object.fromEntries(outputFiles.map((file) => [path.basename(file.path), file.contents]));
  return { files, inputs: Object.keys(metafile.inputs) };
}

/** Writes public/engine, and returns every file that the result depends on. */
export async function build() {
  // Folders count too: adding a file changes its folder.
  const python = filesUnder("python/timetable");
  const stamp = hashOf(python.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file)));
  const runtime = await runtimeFiles();
  const worker = await bundleWorker(stamp, runtime);
  const files = Object.entries({ ...runtime, ...worker.files });
  const version = hashOf(files.flat());

  mkdirSync(path.join(OUT, version), { recursive: true });
  await Promise.all(files.map(([name, bytes]) => writeCompressed(path.join(OUT, version, name), bytes)));
  const manifest = {
    version,
    engine: stamp,
    files: files.map(([name, bytes]) => ({ name, bytes: bytes.length, hash: hashOf([bytes]) })),
  };
  writeFileSync(path.join(OUT, "manifest.json"), JSON.stringify(manifest, null, 2));
  for (const old of readdirSync(OUT).filter((name) => name !== version && name !== "manifest.json")) {
    rmSync(path.join(OUT, old), { recursive: true });
  }
  return [...python, ...worker.inputs, ...filesUnder("scripts/engine"), ...filesUnder("public/engine")];
}
