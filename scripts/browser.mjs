import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { attempt } from "./run.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** CHROMIUM_PATH, else a Chromium on the PATH. Undefined leaves Playwright to use its own. */
export function systemChromium() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return process.env.CHROMIUM_PATH ?? onPath.find((file) => existsSync(file));
}

export function ensureBrowser() {
  if (systemChromium()) return;
  // The system's package also brings the libraries and fonts that a bare server lacks.
  const canUseApt =
    process.getuid?.() === 0 && existsSync("/usr/bin/apt-get") && existsSync("/etc/debian_version");
  if (canUseApt && attempt("apt-get", ["update", "-qq"]))
    attempt("apt-get", ["install", "-y", "-qq", "chromium"]);
  if (systemChromium() || attempt("npx", ["playwright", "install", "chromium"])) return;
  console.error("No browser could be installed. Install Chromium, or set CHROMIUM_PATH to one.");
  process.exit(1);
}
