import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./run.mjs";

const read = (file) => readFileSync(join(ROOT, file), "utf8");

/** What the service worker must know of the app that `next build` has made. */
export function describeBuild() {
  const id = read(".next/BUILD_ID").trim();
  const engine = JSON.parse(read("public/engine/manifest.json"));
  const hashed = readdirSync(join(ROOT, ".next/static"), { recursive: true })
    .filter((name) => !name.endsWith(".map") && statSync(join(ROOT, ".next/static", name)).isFile())
    .map((name) => ({ url: `/_next/static/${name.replaceAll("\\", "/")}`, revision: null }));
  const named = ["/manifest.webmanifest", "/icon.svg", "/icons/192.png"].map((url) => ({
    url,
    revision: id,
  }));
  const pages = Object.entries(JSON.parse(read(".next/app-path-routes-manifest.json")))
    .filter(([file, path]) => file.endsWith("/page") && !path.startsWith("/_"))
    .map(([, path]) => path);
  return {
    id,
    files: [...hashed, ...named],
    pages,
    runtime: { version: engine.version, files: engine.files.map(({ name }) => name) },
  };
}

export async function bundleServiceWorker(description) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["service-worker/main.ts"],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    define: { BUILD: JSON.stringify(description) },
  });
  return outputFiles[0].text;
}
