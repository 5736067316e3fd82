import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { copyFile, mkdir, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { CACHE } from "../stale.mjs";

const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_LGWIN } = zlib.constants;

const COMPRESSORS = {
  // Quality 11 saves a tenth more, and takes most of a minute over the WebAssembly.
  br: (bytes) =>
    promisify(zlib.brotliCompress)(bytes, {
      params: { [BROTLI_PARAM_QUALITY]: 9, [BROTLI_PARAM_LGWIN]: 24 },
    }),
  gz: (bytes) => promisify(zlib.gzip)(bytes),
};

export function hashOf(contents) {
  const hash = createHash("sha256");
  contents.forEach((content) => hash.update(content));
  return hash.digest("hex").slice(0, 12);
}

/** Writes a file with its .br and .gz beside it. */
export async function writeCompressed(file, bytes) {
  const folder = path.join(CACHE, "compressed");
  await mkdir(folder, { recursive: true });
  await writeFile(file, bytes);
  for (const [extension, compress] of Object.entries(COMPRESSORS)) {
    const cached = path.join(folder, `${hashOf([bytes])}.${extension}`);
    if (!existsSync(cached)) {
      // Renamed into place, so that an interrupted build leaves no half file in the cache.
      const draft = `${cached}.${process.pid}`;
      await writeFile(draft, await compress(bytes));
      await rename(draft, cached);
    }
    await copyFile(cached, `${file}.${extension}`);
  }
}
