import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { SOURCE_FILES, SOURCE_FOLDERS } from "./build-values.mjs";
import { ROOT } from "./run.mjs";

const SETTINGS = ["package.json", "postcss.config.mjs", "tsconfig.json"];

/** For a second build. Next builds in `.next`, which `serve` may be using in the checkout. */
export function copySource(copy) {
  mkdirSync(copy, { recursive: true });
  for (const name of [...SOURCE_FOLDERS, "public", "scripts", ...SOURCE_FILES, ...SETTINGS]) {
    rmSync(join(copy, name), { recursive: true, force: true });
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  // The fonts are named by their path in it.
  const modules = join(copy, "node_modules");
  if (!existsSync(modules)) symlinkSync(join(ROOT, "node_modules"), modules, "junction");
}
