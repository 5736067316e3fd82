import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { longAddressError } from "@/lib/hosting/api/long-address";
import { withCompressedScripts } from "@/lib/hosting/compression";
import { withPagesAhead } from "@/lib/hosting/pages-ahead";
import { packageRoot } from "@/lib/reading/engine/package-root";
import { ERROR_STATUS, TermError } from "@/lib/terms/format/error";
import { servedTerms } from "@/lib/terms/server/served-terms";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { print, text } from "./command";

export const help = `Usage: jiit-timetable serve [--port N] [--host NAME]

Serves the app, with the sample term and the terms in TIMETABLE_DATA (default: timetable-data).

  --port N      Default: PORT, or 3000. With 0, any free port
  --host NAME   The address to listen on. Default: all`;

const HIGHEST_PORT = 65535;

/** The error for a URL that Next would answer slowly (too long) or with a 500 (bad percent-encoding). */
function faultOf(url: string): TermError | null {
  try {
    decodeURIComponent(url.split("?")[0] ?? "");
    return longAddressError(url);
  } catch {
    return new TermError("bad_parameter", "The path has a % that encodes no character.");
  }
}

async function startApp(
  { address, family, port }: AddressInfo,
  hostname: string | undefined,
): Promise<RequestListener> {
  const dir = packageRoot();
  const build = path.join(dir, ".next");
  if (!existsSync(path.join(build, "BUILD_ID"))) {
    throw new Error("The app is not built. Run `npm run build` first, or `npm start` to build and serve.");
  }
  // The data folder is the caller's; all else that the server reads is the package's.
  Object.assign(process.env, {
    TIMETABLE_DATA: dataFolder(),
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  // Left alone, V8 lets garbage pile up to several times the live heap, which a small host cannot spare.
  setFlagsFromString("--heap-growing-percent=20");
  process.chdir(dir);
  const app = (await import("next")).default({ dir, port, hostname });
  await app.prepare();
  const listensOnAll = ["::", "0.0.0.0"].includes(address);
  const ownOrigin = `http://${listensOnAll ? "127.0.0.1" : family === "IPv6" ? `[${address}]` : address}:${port}`;
  const handle = await withCompressedScripts(build, withPagesAhead(ownOrigin, app.getRequestHandler()));
  return (request, response) => {
    const { code, message } = faultOf(request.url ?? "") ?? {};
    if (!code) return void handle(request, response);
    response.writeHead(ERROR_STATUS[code], {
      "Content-Type": "application/json",
      "Access-Control-Allow-Origin": "*",
    });
    response.end(JSON.stringify({ error: { code, message } }));
  };
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { port: text, host: text } });
  const asked = values.port ?? (process.env.PORT || "3000");
  if (!/^\d+$/.test(asked) || Number(asked) > HIGHEST_PORT) {
    throw new Error(`A port is a number up to ${HIGHEST_PORT}, not "${asked}".`);
  }
  const server = createServer().listen(Number(asked), values.host);
  await once(server, "listening").catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === "EADDRINUSE"
      ? new Error(`Port ${asked} is in use. Choose another with --port.`)
      : cause;
  });
  const address = server.address() as AddressInfo;
  const app = startApp(address, values.host);
  // A request that comes early waits for the app.
  server.on("request", async (request, response) => (await app)(request, response));
  await app.catch((error) => {
    server.close();
    throw error;
  });
  // The log says at once if there are no terms, or a damaged one.
  await servedTerms();
  await print(
    `Serving http://${values.host ?? "localhost"}:${address.port}, with the terms in ${dataFolder()}`,
  );
}
