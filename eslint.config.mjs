import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";

// A folder may import from its own layer and the ones after it.
const LAYERS = [
  ["app", "cli", "service-worker"],
  ["components"],
  ["context"],
  ["lib/export", "lib/google", "lib/api"],
  ["lib/offline", "lib/share", "lib/storage", "lib/terms"],
  ["lib/engine"],
  ["lib/sheet"],
  ["lib/calendar", "lib/schedule"],
];

const zones = LAYERS.slice(1).map((target, above) => ({
  target,
  from: LAYERS.slice(0, above + 1).flat(),
  message: "Imports point one way: see LAYERS in eslint.config.mjs.",
}));

export default defineConfig([
  globalIgnores(["**/.next", "dist", "public", "test-results", "playwright-report", "next-env.d.ts"]),
  nextVitals,
  nextTypeScript,
  {
    rules: {
      "import/no-restricted-paths": ["error", { zones }],
      "no-restricted-imports": [
        "error",
        { name: "zod", message: 'Use "zod/mini": it is lighter on phones.' },
      ],
      "no-empty": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
]);
