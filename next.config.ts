import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_SERVER } from "next/constants";

const readJson = (file: string) => JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));

const engine: { version: string; engine: string } = readJson("public/engine/manifest.json");

const SECURITY_HEADERS = {
  ...readJson("lib/hosting/api/security-headers.json"),
  // Plain same-origin would break Google's sign-in popup.
  "Cross-Origin-Opener-Policy": "same-origin-allow-popups",
};

const ENGINE_HEADERS = {
  "Cache-Control": "public, max-age=31536000, immutable",
  Vary: "Accept-Encoding",
  // A worker takes its policy from its own response.
  "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
};

const ENGINE_TYPES = {
  js: "text/javascript",
  mjs: "text/javascript",
  json: "application/json",
  wasm: "application/wasm",
  zip: "application/zip",
};

// Next would gzip the runtime anew for every request. Browsers ask for brotli only over HTTPS or on localhost.
const accepts = (encoding: string) => [
  { type: "header" as const, key: "accept-encoding", value: `.*\\b${encoding}\\b.*` },
];
const ENCODINGS = [
  { name: "br", suffix: "br", when: { has: accepts("br") } },
  { name: "gzip", suffix: "gz", when: { has: accepts("gzip"), missing: accepts("br") } },
];

const engineFiles = (extensions: string) => `/engine/${engine.version}/:file(.+\\.(?:${extensions}))`;
const ANY_ENGINE_FILE = engineFiles(Object.keys(ENGINE_TYPES).join("|"));
const listOf = (headers: Record<string, string>) =>
  Object.entries(headers).map(([key, value]) => ({ key, value }));

const common: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  // Titles and previews go in the head for everyone: Next knows only some chat apps by name.
  htmlLimitedBots: /./,
  // `npm test` runs the type checker; a build need not wait for it again.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // For the fonts' few rules. The app's own styles are written by app/styles.tsx.
    inlineCss: true,
    // These take 3 kB off the first page's scripts, which have a budget: see `npm run test:size`.
    turbopackMinifyBeforeChunking: false,
    turbopackCjsTreeShaking: true,
    turbopackCjsScopeHoisting: true,
    turbopackCrossModuleConstants: true,
    // Merging small chunks shortens the first page, but copies code into several, and the offline copy holds them all.
    turbopackChunking: {
      maxMergeChunkSize: 150_000,
      requestCost: 5_000,
      minChunkSize: 60_000,
      priorityRoutes: [/^\/$/],
      priorityBoost: 20,
    },
  },
  turbopack: {
    // jsPDF can draw HTML and SVG with these. We never ask it to, and the offline copy would hold their 110 kB.
    resolveAlias: Object.fromEntries(
      ["canvg", "dompurify", "html2canvas"].map((name) => [name, "./lib/export/left-out.ts"]),
    ),
    rules: { "**/zod/v4/mini/schemas.js": { loaders: [resolve("scripts/trim-zod.mjs")] } },
  },
};

// A file named `.serve.tsx` is a route of the server alone, as each `.ts` route is; `.site.tsx`, of a static site.
const server: NextConfig = {
  pageExtensions: ["serve.tsx", "tsx", "ts"],
  // A batch's page ends in a slash, as it must on a static host.
  skipTrailingSlashRedirect: true,
  // A host that runs each route from its traced files, as Vercel does, would otherwise have no terms.
  outputFileTracingIncludes: { "/**": ["timetable-data/**/*.json", "public/data/**/*.json"] },

  headers: async () => [
    { source: "/:path*", headers: listOf(SECURITY_HEADERS) },
    { source: "/sw.js", headers: listOf({ "Cache-Control": "no-cache" }) },
    // Its address names the build.
    { source: "/styles.css", headers: listOf({ "Cache-Control": ENGINE_HEADERS["Cache-Control"] }) },
    { source: ANY_ENGINE_FILE, headers: listOf(ENGINE_HEADERS) },
    ...Object.entries(ENGINE_TYPES).map(([extension, type]) => ({
      source: engineFiles(extension),
      headers: listOf({ "Content-Type": type }),
    })),
    ...ENCODINGS.map(({ name, when }) => ({
      source: ANY_ENGINE_FILE,
      ...when,
      headers: listOf({ "Content-Encoding": name }),
    })),
  ],

  rewrites: async () => ({
    beforeFiles: ENCODINGS.map(({ suffix, when }) => ({
      source: ANY_ENGINE_FILE,
      ...when,
      destination: `/engine/${engine.version}/:file.${suffix}`,
    })),
  }),
};

const site = (basePath: string): NextConfig => ({
  output: "export",
  // It is built in a copy of the source, two folders down.
  turbopack: { ...common.turbopack, root: resolve("../..") },
  pageExtensions: ["site.tsx", "tsx"],
  basePath,
  // Only `page/index.html` is found by every static host.
  trailingSlash: true,
  experimental: { ...common.experimental, cpus: availableParallelism() },
});

export default async function configFor(phase: string): Promise<NextConfig> {
  // The build holds what follows, and an installed package has neither the source nor esbuild.
  if (phase === PHASE_PRODUCTION_SERVER) return { ...common, ...server };
  const { bundleInlineScript, compileStyles, hashSource } = await import("./scripts/build-values.mjs");
  const { STATIC_SITE = "", BASE_PATH = "" } = process.env;
  const values = { STATIC_SITE, BASE_PATH, SOURCE_HASH: hashSource(STATIC_SITE + BASE_PATH) };
  return {
    ...common,
    ...(STATIC_SITE ? site(BASE_PATH) : server),
    // A site is built anew for each upload. With the same id, students are not asked to update the app.
    generateBuildId: () => values.SOURCE_HASH,
    env: {
      ...values,
      ENGINE_VERSION: engine.version,
      ENGINE_STAMP: engine.engine,
      INLINE_SCRIPT: await bundleInlineScript(values),
      INLINE_STYLES: phase === PHASE_DEVELOPMENT_SERVER ? "" : await compileStyles(),
    },
  };
}
