import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../scripts/run.mjs";
import { medians } from "./sampling.mjs";
import { CLI } from "./servers.mjs";

const timeNode =
  (...args) =>
  () => {
    const start = performance.now();
    execFileSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", "ignore", "inherit"] });
    return performance.now() - start;
  };

export function measureRead({ file, beside, rounds }) {
  return medians(rounds, {
    value: timeNode(CLI, "read", "--json", file),
    ...(beside && { beside: timeNode(join(beside, "dist/cli/main.js"), "read", "--json", file) }),
    reference: timeNode("--eval", 'require("pyodide").loadPyodide()'),
  });
}
