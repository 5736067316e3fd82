import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";

// A folder may import only from the rows below its own. docs/contributing.md says what each is for.
const LAYERS = [
  ["app", "cli", "service-worker"],
  ["components"],
  ["context"],
  ["lib/tab", "lib/drop", "lib/friends", "lib/first-paint"],
  ["lib/my-sheets"],
  ["lib/api", "lib/google", "lib/terms/publish"],
  ["lib/export", "lib/session", "lib/terms/client", "lib/terms/server"],
  ["lib/offline", "lib/share", "lib/storage", "lib/terms/format"],
  ["lib/documents"],
  ["lib/engine"],
  ["lib/sheet"],
  ["lib/check"],
  ["lib/planner", "lib/directory", "lib/timeline", "lib/review", "lib/attendance"],
  ["lib/edits"],
  ["lib/calendar", "lib/revisions"],
  ["lib/week"],
  ["lib/names"],
  ["lib/model"],
  ["lib/common"],
];

const NEEDS_NODE = ["lib/api", "lib/terms/server", "lib/terms/publish"];
const FOR_THE_BROWSER = ["components", "context", ...LAYERS[3], "lib/my-sheets"];

const zones = [
  ...LAYERS.flatMap((row, at) =>
    row.map((target) => ({
      target,
      from: LAYERS.slice(0, at + 1)
        .flat()
        .filter((folder) => folder !== target && !LAYERS[0].includes(target)),
      message: "Imports point down: see LAYERS in eslint.config.mjs.",
    })),
  ).filter(({ from }) => from.length > 0),
  { target: FOR_THE_BROWSER, from: NEEDS_NODE, message: "This would put the server's code in the browser." },
  { target: NEEDS_NODE, from: ["lib/terms/client", "lib/storage"], message: "This is the browser's." },
  {
    target: "lib/session",
    from: ["lib/storage", "lib/offline", "lib/engine"],
    message: "The session is pure.",
  },
];

export default defineConfig([
  globalIgnores(["**/.next", "dist", "public", "test-results", "playwright-report", "next-env.d.ts"]),
  nextVitals,
  nextTypeScript,
  {
    rules: {
      "import/no-restricted-paths": ["error", { zones }],
      "import/no-cycle": ["error", { ignoreExternal: true }],
      "no-empty": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["lib/**"],
    rules: {
      "no-restricted-imports": ["error", { name: "react", message: "React stays out of lib." }],
    },
  },
  {
    files: ["lib/session/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        "window",
        "document",
        "location",
        "history",
        "localStorage",
        "sessionStorage",
        "Date",
        "crypto",
      ],
    },
  },
]);
