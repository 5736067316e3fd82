import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.mjs";

const STAMP = join(ROOT, "node_modules", ".lock-hash");

/** Installs the locked dependencies unless they are there. It keeps stdout clean for the command that follows. */
export function ensureInstalled() {
  const hash = createHash("sha256")
    .update(readFileSync(join(ROOT, "package-lock.json")))
    .digest("hex");
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === hash) return;
  // Over an existing install, `install` changes only what differs, where `ci` would start again.
  const verb = existsSync(join(ROOT, "node_modules")) ? ["install", "--no-save"] : ["ci"];
  run("npm", [...verb, "--include=dev", "--no-audit", "--no-fund"], { stdio: ["ignore", 2, 2] });
  writeFileSync(STAMP, hash);
}
