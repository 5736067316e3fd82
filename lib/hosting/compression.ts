import { readdir, readFile } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import Negotiator from "negotiator";
import pMemoize from "p-memoize";
import { IMMUTABLE } from "@/lib/hosting/api/respond";
import SECURITY_HEADERS from "@/lib/hosting/api/security-headers.json";

const HEADERS = { ...SECURITY_HEADERS, ...IMMUTABLE, "Content-Type": "text/javascript; charset=utf-8" };

export async function withCompressedScripts(build: string, next: RequestListener): Promise<RequestListener> {
  const folder = path.join(build, "static", "chunks");
  const scripts = new Map(
    (await readdir(folder))
      .filter((name) => name.endsWith(".js"))
      .map((name) => [
        `/_next/static/chunks/${name}`,
        compressedForms(() => readFile(path.join(folder, name))),
      ]),
  );
  return (request, response) => {
    const script = request.method === "GET" && scripts.get(request.url ?? "");
    if (!script) return next(request, response);
    sendCompressed(request, response, script, HEADERS).catch((error: unknown) => {
      console.error(`Could not read ${request.url}. If the app was built anew, restart the server.`, error);
      next(request, response);
    });
  };
}

const COMPRESSORS = {
  // The first visitor waits for it, and a higher quality takes many times as long.
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
  identity: (bytes: Buffer) => bytes,
};
type Encoding = keyof typeof COMPRESSORS;

export type Compressed = (encoding: Encoding) => Promise<Buffer>;

/** Compresses once for each encoding, where Next would gzip anew for every visitor. */
export function compressedForms(load: () => Promise<Buffer>): Compressed {
  return pMemoize(async (encoding: Encoding) => COMPRESSORS[encoding](await load()));
}

export async function sendCompressed(
  request: IncomingMessage,
  response: ServerResponse,
  forms: Compressed,
  headers: Record<string, string>,
): Promise<void> {
  const encoding = (["br", "gzip"] as const).find((name) => new Negotiator(request).encoding([name]));
  const body = await forms(encoding ?? "identity");
  const about = {
    Vary: "Accept-Encoding",
    "Content-Length": body.length,
    ...(encoding && { "Content-Encoding": encoding }),
  };
  response.writeHead(200, { ...headers, ...about }).end(body);
}
