import { defineConfig } from "vitest/config";
import unit from "../../vitest.config.js";

// These need Firefox, WebKit and their drivers, which `.ci/run` installs.
export default defineConfig({
  resolve: unit.resolve,
  test: {
    include: ["tests/other-browsers/*.test.ts"],
    reporters: "verbose",
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 45_000, interval: 100 } },
  },
});
