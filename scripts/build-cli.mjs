// Bundles the command line as dist/cli/main.js. Does nothing if it is up to date.
import { rmSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./run.mjs";
import { buildIfStale } from "./stale.mjs";

await buildIfStale("cli", async () => {
  const esbuild = await import("esbuild");
  const outdir = path.join(ROOT, "dist", "cli");
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ["cli/main.ts"],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    metafile: true,
    external: ["next", "pdfjs-dist", "pyodide"],
    // The CommonJS libraries in the bundle ask for Node's modules by `require`.
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
  });
  return [...Object.keys(metafile.inputs), ...Object.keys(metafile.outputs), "scripts/build-cli.mjs"];
});
