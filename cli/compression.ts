import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import Negotiator from "negotiator";
import pMemoize from "p-memoize";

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
