import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build } from "esbuild";
import { asDefinitions, hashSource } from "./build-values.mjs";
import { ROOT } from "./run.mjs";

/** It is for one volunteer, who needs the network anyway, so no student's phone keeps it. */
const ONLINE_ONLY = "publish";

/** The scripts that only that page loads, directly or through others. A file names each script that it may load. */
function onlineOnlyScripts(folder) {
  const textsIn = (path, ending) =>
    readdirSync(resolve(ROOT, folder, path), { recursive: true })
      .filter((name) => name.endsWith(ending))
      .map((name) => ({ name, text: readFileSync(resolve(ROOT, folder, path, name), "utf8") }));
  const pages = textsIn("../server/app", "_client-reference-manifest.js");
  const scripts = textsIn("chunks", ".js");
  function loadedBy(files) {
    const found = new Set(files);
    for (const { text } of found)
      for (const script of scripts) if (text.includes(script.name)) found.add(script);
    return found;
  }
  const own = loadedBy(pages.filter(({ name }) => name.startsWith(join("(pages)", ONLINE_ONLY))));
  const needed = loadedBy([...pages, ...scripts].filter((file) => !own.has(file)));
  return scripts.filter((script) => !needed.has(script)).map(({ name }) => name);
}

/** What the service worker must know of the app that `next build` has made, whose hashed files are in `folder`. */
export function describeBuild(folder, { STATIC_SITE = "", BASE_PATH = "" } = {}) {
  const id = hashSource(STATIC_SITE + BASE_PATH);
  const engine = JSON.parse(readFileSync(join(ROOT, "public/engine/manifest.json"), "utf8"));
  // Only a browser without modules asks for these, and it cannot run the app.
  const { polyfillFiles } = JSON.parse(readFileSync(resolve(ROOT, folder, "../build-manifest.json"), "utf8"));
  const onlineOnly = onlineOnlyScripts(folder);
  const hashed = readdirSync(resolve(ROOT, folder), { recursive: true })
    .filter((name) => !name.endsWith(".map") && statSync(resolve(ROOT, folder, name)).isFile())
    .filter((name) => !polyfillFiles.includes(`static/${name.replaceAll("\\", "/")}`))
    // Few exports need it, and phones have a font for the script.
    .filter((name) => !name.includes("devanagari"))
    .filter((name) => !onlineOnly.includes(basename(name)))
    .sort()
    .map((name) => ({ url: `${BASE_PATH}/_next/static/${name.replaceAll("\\", "/")}`, revision: null }));
  const named = ["/manifest.webmanifest", "/icon.svg", "/icons/192.png"].map((path) => ({
    url: BASE_PATH + path,
    revision: id,
  }));
  const folders = readdirSync(join(ROOT, "app/(pages)"), { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== ONLINE_ONLY,
  );
  return {
    values: { STATIC_SITE, BASE_PATH },
    id,
    files: [...hashed, { url: `${BASE_PATH}/styles.css?v=${id}`, revision: null }, ...named],
    pages: ["/", ...folders.map(({ name }) => `/${name}`)],
    runtime: { version: engine.version, files: engine.files.map(({ name, hash }) => ({ name, hash })) },
  };
}

export async function bundleServiceWorker({ values, ...description }) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["service-worker/main.ts"],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    define: { BUILD: JSON.stringify(description), ...asDefinitions(values) },
  });
  return outputFiles[0].text;
}
