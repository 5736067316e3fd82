import { readdir, readFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import Negotiator from "negotiator";
import { IMMUTABLE } from "@/lib/api/respond";
import SECURITY_HEADERS from "@/lib/api/security-headers.json";

const COMPRESSORS: Record<string, (bytes: Buffer) => Promise<Buffer>> = {
  // The first visitor waits for it, and a higher quality takes many times as long.
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes) => promisify(gzip)(bytes),
};
const BEST_FIRST = Object.keys(COMPRESSORS);

const HEADERS = {
  ...SECURITY_HEADERS,
  ...IMMUTABLE,
  "Content-Type": "text/javascript; charset=utf-8",
  Vary: "Accept-Encoding",
};

/** Compresses each script of the build once, where Next would gzip it anew for every visitor. */
export async function withCompressedScripts(build: string, next: RequestListener): Promise<RequestListener> {
  const folder = path.join(build, "static", "chunks");
  const scripts = new Map(
    (await readdir(folder))
      .filter((name) => name.endsWith(".js"))
      .map((name) => [`/_next/static/chunks/${name}`, path.join(folder, name)]),
  );
  const bodies = new Map<string, Promise<Buffer>>();

  return async (request, response) => {
    const file = request.method === "GET" && scripts.get(request.url ?? "");
    const encoding = file && BEST_FIRST.find((name) => new Negotiator(request).encoding([name]));
    if (!file || !encoding) return next(request, response);

    const key = `${encoding} ${file}`;
    const compressing = bodies.get(key) ?? readFile(file).then(COMPRESSORS[encoding]);
    bodies.set(key, compressing);
    try {
      const body = await compressing;
      response.writeHead(200, { ...HEADERS, "Content-Encoding": encoding, "Content-Length": body.length });
      response.end(body);
    } catch (error) {
      console.error(`Could not read ${file}. If the app was built anew, restart the server.`, error);
      bodies.delete(key);
      next(request, response);
    }
  };
}
