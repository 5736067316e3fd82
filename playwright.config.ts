import { defineConfig } from "@playwright/test";
import { testBrowser } from "./scripts/test-browser.mjs";

// Most tests of these files start Python in the browser, which takes longer than the rest of such a test. The steps
// of `whose-week` are also rows of the dispatcher's unit tests. Their main journeys stay in `npm test`.
const SLOW =
  /\b(date-tables|drop|friends|google-sync|names|review|revisions|whose-week)\.spec\.ts(?!.*@journey)/;

export default defineConfig({
  // Those in tests/real need the real timetables beside the checkout.
  projects: [
    // A click waits for a dialog to stop sliding. The journeys below keep the motion.
    {
      name: "browser",
      testDir: "tests/browser",
      grepInvert: [/@site|@repeat/, SLOW],
      use: { reducedMotion: "reduce" },
    },
    // The slow ones, and what `browser` has done already, again: with no network, or at another size or theme.
    {
      name: "repeats",
      testDir: "tests/browser",
      grep: [/@repeat/, SLOW],
      grepInvert: /@site/,
      use: { reducedMotion: "reduce" },
    },
    // The main journeys again, as a returning student has them: each page is the service worker's copy.
    {
      name: "worker",
      testDir: "tests/browser",
      grep: /@journey/,
      use: { serviceWorkers: "allow", withWorker: true },
    },
    { name: "site-build", testDir: "tests/browser", testMatch: "site.setup.ts" },
    // And on plain files under a sub-path.
    {
      name: "site",
      testDir: "tests/browser",
      grep: /@journey|@site/,
      dependencies: ["site-build"],
      use: { onSite: true },
    },
    { name: "real", testDir: "tests/real" },
  ],
  testMatch: "*.spec.ts",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // The sample's dates follow the server's own clock, so midnight can fall inside a test. One that passes only at its
  // second try is listed as flaky.
  retries: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 900 },
    // It would answer requests that other tests block or count.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: testBrowser(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-quic",
        "--disable-gpu",
        // No page of a test lives long enough to repay V8's optimising compilers, or its thrift with the heap.
        "--js-flags=--liftoff-only --no-maglev --no-turbofan --min-semi-space-size=16 --initial-old-space-size=128",
      ],
    },
  },
});
