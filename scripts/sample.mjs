// Publishes the sample term anew: sample/sheets to dist/sample/*.xlsx, and those to public/data.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { ROOT, run } from "./run.mjs";

const work = join(ROOT, "dist", "sample");
const term = join("data", "SAMPLE");
process.chdir(ROOT);
rmSync(work, { recursive: true, force: true });

const outfile = join(work, "workbooks.mjs");
await build({
  entryPoints: ["sample/workbooks.ts"],
  outfile,
  bundle: true,
  format: "esm",
  packages: "external",
  platform: "node",
});
const { sampleWorkbooks } = await import(pathToFileURL(outfile).href);
const files = sampleWorkbooks().map(([name, bytes]) => {
  writeFileSync(join(work, name), bytes);
  return join("dist", "sample", name);
});

// Into an empty folder, so that the result does not depend on the sample that it replaces.
process.env.TIMETABLE_DATA = join(work, "data");
run("node", ["scripts/timetable.mjs", "import", ...files, "--term", "SAMPLE"]);
rmSync(join(ROOT, "public", term), { recursive: true, force: true });
cpSync(join(work, term), join(ROOT, "public", term), { recursive: true });
