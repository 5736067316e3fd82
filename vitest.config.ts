import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { QUICK_WASM } from "./tests/support/node-flags.js";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["tests/unit/**/*.test.ts"],
    setupFiles: ["tests/support/seed.ts"],
    globalSetup: ["tests/support/build-engine.ts"],
    // By default Vitest leaves a core free, which is half of a small machine.
    maxWorkers: "100%",
    execArgv: [QUICK_WASM],
    // Booting Pyodide takes seconds on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
