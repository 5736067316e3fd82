import { readFileSync } from "node:fs";
import type { NextConfig } from "next";
import { PHASE_PRODUCTION_SERVER } from "next/constants";

const readJson = (file: string) => JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));

const engine: { version: string; engine: string } = readJson("public/engine/manifest.json");

const SECURITY_HEADERS = {
  ...readJson("lib/api/security-headers.json"),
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

const config: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  // Titles and previews go in the head for everyone: Next knows only some chat apps by name.
  htmlLimitedBots: /./,
  // `npm test` runs the type checker; a build need not wait for it again.
  typescript: { ignoreBuildErrors: true },
  // A separate stylesheet would cost a first visit one more round trip before anything shows.
  experimental: { inlineCss: true },

  headers: async () => [
    { source: "/:path*", headers: listOf(SECURITY_HEADERS) },
    { source: "/sw.js", headers: listOf({ "Cache-Control": "no-cache" }) },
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

/** The script that runs before the first paint, as text for the root layout to write into each page. */
async function bundleInlineScript(builtAt: string): Promise<string> {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    entryPoints: ["lib/first-paint/inline-script.ts"],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    define: { "process.env.BUILT_AT": JSON.stringify(builtAt) },
  });
  return outputFiles.map(({ text }) => text).join("");
}

export default async function configFor(phase: string): Promise<NextConfig> {
  // The build holds these values, and an installed package has neither the source nor esbuild.
  if (phase === PHASE_PRODUCTION_SERVER) return config;
  // Next loads this file again in each of its workers, which must agree.
  const BUILT_AT = (process.env.BUILT_AT ??= String(Date.now()));
  const INLINE_SCRIPT = await bundleInlineScript(BUILT_AT);
  return {
    ...config,
    env: { ENGINE_VERSION: engine.version, ENGINE_STAMP: engine.engine, BUILT_AT, INLINE_SCRIPT },
  };
}
