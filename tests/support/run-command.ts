import { execFile, fork } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { QUICK_WASM } from "./node-flags";

const MAIN = resolve("dist/cli/main.js");

function inOwnProcess(args, options) {
  return new Promise((done) => {
    execFile(process.execPath, [QUICK_WASM, MAIN, ...args], options, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

let host;

async function inHost(args, { cwd = process.cwd(), env = process.env }) {
  if (!host?.connected) {
    host = fork(fileURLToPath(new URL("./command-host.mjs", import.meta.url)), [MAIN], {
      execArgv: [QUICK_WASM],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    // Between commands it keeps no one waiting, and it ends when this process does.
    host.unref();
  }
  host.channel.ref();
  try {
    return await new Promise((done, fail) => {
      host.once("message", done);
      host.once("disconnect", () => fail(new Error(`The command crashed: ${args.join(" ")}`)));
      host.send({ args, cwd, env: { ...env } });
    });
  } finally {
    host.removeAllListeners("disconnect").channel?.unref();
  }
}

let underWay = 0;

/**
 * Runs the built command line, with `execFile`'s options. Commands share a process that keeps Pyodide booted,
 * unless they are started together to race, or serve, or need more than a folder and an environment.
 */
export async function runCommand(args, options = {}) {
  underWay += 1;
  try {
    // So that the first of several sees the others.
    await Promise.resolve();
    const isPlain = args[0] !== "serve" && Object.keys(options).every((key) => ["cwd", "env"].includes(key));
    return await (isPlain && underWay === 1 ? inHost : inOwnProcess)(args, options);
  } finally {
    underWay -= 1;
  }
}
