import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startFileServer } from "../../scripts/file-server.mjs";
import { QUICK_WASM } from "./node-flags";
import { runCommand } from "./run-command";

const CLI = "dist/cli/main.js";

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  return port;
}

export const WITH_SYNC = { GOOGLE_CLIENT_ID: "test-client" };

/** The production build on a port and a data folder of its own. */
export async function startServer(settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), "timetable-test-"));
  const env = { ...process.env, TIMETABLE_DATA: join(folder, "data"), ...settings };
  // Or the server would warn of it in every test's output.
  mkdirSync(env.TIMETABLE_DATA, { recursive: true });
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const child = spawn(process.execPath, [QUICK_WASM, CLI, "serve", "--port", String(port)], {
    env,
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(child, "exit");

  const isUp = () =>
    fetch(`${url}/api/terms`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await isUp())) {
    if (child.exitCode !== null) throw new Error("The server did not start. Has `npm run build` been run?");
    await sleep(100);
  }

  async function runImport(...args) {
    const { status, ...printed } = await runCommand(["import", ...args], { env });
    if (status !== 0) throw new Error(`import ${args.join(" ")} failed:\n${printed.stderr}`);
    return printed;
  }

  return {
    url,
    /** For the test's own files. */
    folder,
    runImport,
    /** Fixtures are tiny and of past terms, so what would be held is taken. */
    publish: (...args) => runImport("--force", ...args),
    isRunning: () => child.exitCode === null && !child.killed,
    /** Leaves it as it started, with the sample term alone. */
    empty() {
      for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
      mkdirSync(env.TIMETABLE_DATA);
    },
    async stop() {
      child.kill();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export const SITE = { folder: "dist/test-site", base: "/timetable" };

/** The site that tests/browser/site.setup.ts has written. */
export async function startSite() {
  const { url, stop } = await startFileServer(SITE.folder, SITE.base);
  return { url: `${url}/`, stop };
}
