import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";

// A folder may import only from the rows below its own. docs/contributing.md says what each is for.
const LAYERS = [
  ["app", "cli", "service-worker"],
  ["components"],
  ["context"],
  ["lib/student/tab", "lib/student/drop", "lib/friends"],
  ["lib/student/sheets"],
  ["lib/hosting", "lib/terms/import"],
  ["lib/terms/publish", "lib/offline/first-paint"],
  ["lib/terms/judge"],
  ["lib/export", "lib/student/session", "lib/terms/fetch-terms.ts", "lib/terms/server"],
  ["lib/student/share", "lib/student/storage", "lib/terms/format"],
  ["lib/reading/documents"],
  ["lib/reading/engine"],
  ["lib/reading/grid", "lib/reading/check"],
  ["lib/planner", "lib/chat", "lib/directory", "lib/attendance", "lib/schedule/timeline"],
  ["lib/schedule/edits"],
  ["lib/schedule/calendar", "lib/schedule/revisions"],
  ["lib/schedule/week"],
  ["lib/reading/names"],
  ["lib/model"],
  ["lib/common"],
];

const NEEDS_NODE = ["lib/hosting", "lib/terms/import", "lib/terms/server", "lib/terms/publish"];
const FOR_THE_BROWSER = [
  "components",
  "context",
  "lib/student",
  "lib/friends",
  "lib/offline",
  "lib/terms/judge",
];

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
  {
    target: NEEDS_NODE,
    from: ["lib/terms/fetch-terms.ts", "lib/student/storage"],
    message: "This is the browser's.",
  },
  {
    target: "lib/student/session",
    from: ["lib/student/storage", "lib/offline", "lib/reading/engine"],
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
    files: ["lib/student/session/**"],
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
