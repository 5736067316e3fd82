import { execFileSync } from "node:child_process";

// In processes of their own: Vitest's module runner is not quite Node's.
export function setup() {
  for (const script of ["scripts/build-engine.mjs", "scripts/build-cli.mjs"]) {
    execFileSync(process.execPath, [script], { stdio: "inherit" });
  }
}
