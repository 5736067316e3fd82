// Builds the app as static pages, in dist/site/out, for the `site` command. STATIC_SITE and BASE_PATH are set.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleServiceWorker, describeBuild } from "./build-service-worker.mjs";
import { copySource } from "./copy-source.mjs";
import { ROOT, run } from "./run.mjs";

const COPY = join(ROOT, "dist", "site");

copySource(COPY);

run("npx", ["next", "build"], { cwd: COPY });
const description = describeBuild(join(COPY, ".next/static"), process.env);
writeFileSync(join(COPY, "out/sw.js"), await bundleServiceWorker(description));
