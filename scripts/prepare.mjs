// Builds the package, where npm is making one. npm also runs this after `npm ci`, and then it does nothing.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.mjs";

// To install from a git URL, npm clones into its cache and runs this twice there, but never `prepack`.
const inClone = /[\\/]tmp[\\/]git-clone[^\\/]*[\\/]?$/.test(ROOT);
const packing = ["pack", "publish"].includes(process.env.npm_command);

// npm passes -g on to the install in the clone, and the two then write over each other.
if (inClone && process.env.npm_config_global === "true") {
  console.error(
    "npm cannot build a git URL with -g. Leave -g out, or install the file that `npm pack` makes.",
  );
  process.exit(1);
}

if (inClone ? !existsSync(join(ROOT, "dist", "cli")) : packing) {
  // `npm pack --dry-run` still needs a real install to build with.
  delete process.env.npm_config_dry_run;
  // Stdout is npm's: `npm pack` prints the file's name there.
  const toStderr = { stdio: ["ignore", 2, 2] };
  if (!existsSync(join(ROOT, "node_modules", "esbuild"))) {
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], toStderr);
  }
  run("npm", ["run", "build"], toStderr);
}
