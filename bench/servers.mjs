import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { ROOT, run } from "../scripts/run.mjs";
import { buildIfStale } from "../scripts/stale.mjs";

export const CLI = join(ROOT, "dist/cli/main.js");
const NEXT = "node_modules/next/dist/bin/next";
const REFERENCE = "bench/reference";

/** Starts a server on a free port of loopback, and learns the port from what it prints. */
async function start(args, env) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const stop = () => child.kill();
  process.on("exit", stop);
  child.on("exit", () => process.off("exit", stop));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? [];
      if (found) resolve(found);
    });
    child.on("exit", () => reject(new Error(`node ${args.join(" ")} did not start.`)));
  });
  return { url, pid: child.pid, stop };
}

/** Of this checkout, or of another that has been built. */
export const startApp = (data, checkout = ROOT) =>
  start([join(checkout, "dist/cli/main.js"), "serve", "--port", "0", "--host", "127.0.0.1"], {
    TIMETABLE_DATA: data,
  });

const startNext = (folder) => start([NEXT, "start", folder, "--port", "0", "--hostname", "127.0.0.1"]);

/** An empty Next.js page at /, and a route that returns a constant at /constant. */
export async function startReference() {
  await buildIfStale("reference", () => {
    run("npx", ["next", "build", REFERENCE], { stdio: ["ignore", 2, 2] });
    const sources = readdirSync(join(ROOT, REFERENCE, "app"), { recursive: true }).map(
      (file) => `app/${file}`,
    );
    return [...sources, "next.config.mjs", ".next/BUILD_ID"].map((file) => join(REFERENCE, file));
  });
  return startNext(REFERENCE);
}

export async function startStaticPage() {
  const server = createServer((_request, response) => {
    response.setHeader("Content-Type", "text/html");
    response.end(
      '<!doctype html><meta name="viewport" content="width=device-width"><p>One line of text.</p>',
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() };
}
