// Builds the app as static pages, in dist/site/out, for the `site` command. STATIC_SITE and BASE_PATH are set.
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleServiceWorker, describeBuild } from "./build-service-worker.mjs";
import { SOURCE_FILES, SOURCE_FOLDERS } from "./build-values.mjs";
import { ROOT, run } from "./run.mjs";

// An export always builds in `.next`, whatever distDir says, and `serve` may be using the checkout's.
const COPY = join(ROOT, "dist", "site");
const SETTINGS = ["package.json", "postcss.config.mjs", "tsconfig.json"];

mkdirSync(COPY, { recursive: true });
for (const name of [...SOURCE_FOLDERS, "public", "scripts", ...SOURCE_FILES, ...SETTINGS]) {
  rmSync(join(COPY, name), { recursive: true, force: true });
  cpSync(join(ROOT, name), join(COPY, name), { recursive: true });
}
const modules = join(COPY, "node_modules");
if (!existsSync(modules)) symlinkSync(join(ROOT, "node_modules"), modules, "junction");

run("npx", ["next", "build"], { cwd: COPY });
const description = describeBuild(join(COPY, "out/_next/static"), process.env);
writeFileSync(join(COPY, "out/sw.js"), await bundleServiceWorker(description));
