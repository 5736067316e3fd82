import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command in the project's root, and says whether it succeeded. */
export function attempt(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: "inherit",
    // On Windows npm and npx are batch files, which only a shell starts.
    shell: process.platform === "win32",
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
    ...options,
  });
  if (error) console.error(error.message);
  return status === 0;
}

/** Like `attempt`, but a failure ends this process too. */
export function run(command, args, options) {
  if (attempt(command, args, options)) return;
  console.error(`Failed: ${command} ${args.join(" ")}`);
  process.exit(1);
}
