import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.mjs";
import { buildIfStale } from "./stale.mjs";

const SOURCE_FOLDERS = ["app", "components", "context", "lib", "service-worker"];
const SOURCE_FILES = [
  "next.config.ts",
  "proxy.ts",
  "tailwind.config.ts",
  "public/engine/manifest.json",
  "scripts/build-service-worker.mjs",
];

// Folders are listed too, so that a new file counts as a change.
const filesIn = (folder) => [
  folder,
  ...readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)),
];

await import("./build-engine.mjs");
await import("./build-cli.mjs");
await buildIfStale("app", async () => {
  run("npx", ["next", "build"]);
  const { bundleServiceWorker, describeBuild } = await import("./build-service-worker.mjs");
  writeFileSync(join(ROOT, "public/sw.js"), await bundleServiceWorker(describeBuild()));
  return [...SOURCE_FOLDERS.flatMap(filesIn), ...SOURCE_FILES, ".next/BUILD_ID", "public/sw.js"];
});
