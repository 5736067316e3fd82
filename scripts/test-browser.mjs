import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ensureBrowser, systemChromium } from "./browser.mjs";
import { attempt } from "./run.mjs";

// Chromium without its window. The whole browser builds one for each test, which nearly doubles the test's cost.
const SHELL = "chromium-headless-shell";

const headlessShell = () =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, SHELL))
    .find((file) => existsSync(file));

/** Undefined leaves Playwright to use its own, which is a headless shell too. */
export const testBrowser = () => process.env.CHROMIUM_PATH ?? headlessShell() ?? systemChromium();

export function ensureTestBrowser() {
  ensureBrowser();
  const canUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  if (process.env.CHROMIUM_PATH || headlessShell() || !canUseApt) return;
  // Where this fails, the tests are only slower.
  if (attempt("apt-get", ["update", "-qq"])) attempt("apt-get", ["install", "-y", "-qq", SHELL]);
}
