// What next.config.ts works out when the app is built.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.mjs";

export const SOURCE_FOLDERS = ["app", "components", "context", "lib", "service-worker"];
export const SOURCE_FILES = [
  "next.config.ts",
  "proxy.ts",
  "tailwind.config.ts",
  "public/engine/manifest.json",
  "scripts/build-service-worker.mjs",
  "scripts/build-values.mjs",
  "package-lock.json",
];

// Folders are listed too, so that a new file counts as a change.
const filesIn = (folder) => [
  folder,
  ...readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)),
];

export const sourceFiles = () => [...SOURCE_FOLDERS.flatMap(filesIn), ...SOURCE_FILES];

export function hashSource(variant) {
  const hash = createHash("sha256").update(variant);
  for (const file of sourceFiles().sort()) {
    if (statSync(join(ROOT, file)).isFile()) hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest("hex").slice(0, 20);
}

/** As esbuild's `define` takes them. */
export const asDefinitions = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]),
  );

/** The script that runs before the first paint, as text to write into each page. */
export async function bundleInlineScript(values) {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/offline/first-paint/inline-script.ts"],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    define: asDefinitions(values),
  });
  return outputFiles[0].text;
}

export async function compileStyles() {
  const [postcss, tailwind] = await Promise.all([import("postcss"), import("@tailwindcss/postcss")]);
  const from = join(ROOT, "app/globals.css");
  const plugin = tailwind.default({ base: ROOT, optimize: { minify: true } });
  return (await postcss.default([plugin]).process(readFileSync(from, "utf8"), { from })).css;
}
