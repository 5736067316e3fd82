import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sourceFiles } from "./build-values.mjs";
import { ROOT, run } from "./run.mjs";
import { buildIfStale } from "./stale.mjs";

await import("./build-engine.mjs");
await import("./build-cli.mjs");
await buildIfStale("app", async () => {
  run("npx", ["next", "build"]);
  const { bundleServiceWorker, describeBuild } = await import("./build-service-worker.mjs");
  writeFileSync(join(ROOT, "public/sw.js"), await bundleServiceWorker(describeBuild(".next/static")));
  return [...sourceFiles(), ".next/BUILD_ID", "public/sw.js"];
});
