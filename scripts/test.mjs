import { ensureBrowser } from "./browser.mjs";
import { ensureInstalled } from "./install.mjs";
import { run } from "./run.mjs";

ensureInstalled();
ensureBrowser();
for (const script of [
  "build",
  "lint",
  "typecheck",
  "test:python",
  "test:unit",
  "test:browser",
  "test:size",
]) {
  run("npm", ["run", script]);
}
