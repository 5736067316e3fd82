import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { ensureInstalled } from "./install.mjs";
import { ROOT } from "./run.mjs";
import { ensureTestBrowser } from "./test-browser.mjs";

const results = [];

/** Runs an npm script. One in the background takes the time that others leave, and keeps its output for the end. */
async function step(script, { background = false } = {}) {
  const started = Date.now();
  const child = spawn("npm", ["run", script], {
    cwd: ROOT,
    stdio: background ? ["ignore", "pipe", "pipe"] : "inherit",
    // On Windows npm is a batch file, which only a shell starts.
    shell: process.platform === "win32",
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
  });
  const output = [];
  if (background) {
    setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (bytes) => output.push(bytes));
  }
  const [status] = await once(child, "close");
  results.push({ script, passed: status === 0, output, seconds: Math.round((Date.now() - started) / 1000) });
  return status === 0;
}

ensureInstalled();
ensureTestBrowser();
if (await step("build")) {
  // These have no time limits, so waiting for a core cannot fail them.
  const checks = ["lint", "typecheck", "test:python"].map((script) => step(script, { background: true }));
  for (const script of ["test:unit", "test:size", "test:browser"]) await step(script);
  await Promise.all(checks);
}

// Only what failed, so that it is the last thing in the log.
process.stdout.write(Buffer.concat(results.flatMap(({ passed, output }) => (passed ? [] : output))));
console.log();
for (const { script, passed, seconds } of results) {
  console.log(`${passed ? "Passed" : "FAILED"}: npm run ${script} (${seconds} s)`);
}
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
