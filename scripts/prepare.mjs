// Builds the package, where npm is making one. npm also runs this after `npm ci`, and then it does nothing.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.mjs";

// To install from a git URL, npm clones into its cache and runs this twice there, but never `prepack`.
const inClone = /[\\/]tmp[\\/]git-clone[^\\/]*[\\/]?$/.test(ROOT);
const packing = ["pack", "publish"].includes(process.env.npm_command);

if (inClone ? !existsSync(join(ROOT, "dist", "cli")) : packing) {
  // The flags of `npm install -g` or `npm pack --dry-run` are not meant for the install that the build needs.
  for (const flag of ["global", "location", "prefix", "dry_run"]) delete process.env[`npm_config_${flag}`];
  // Stdout is npm's: `npm pack` prints the file's name there.
  const toStderr = { stdio: ["ignore", 2, 2] };
  if (!existsSync(join(ROOT, "node_modules", "esbuild"))) {
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], toStderr);
  }
  run("npm", ["run", "build"], toStderr);
}
