// Serves a folder as GitHub Pages does: under a path, with gzip, and with no header or rewrite of ours.
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const GZIPPED_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "application/javascript",
  ".mjs": "application/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".txt": "text/plain; charset=utf-8",
  ".ics": "text/calendar",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".wasm": "application/wasm",
};
const TYPES = { ...GZIPPED_TYPES, ".png": "image/png", ".woff2": "font/woff2" };

export async function startFileServer(folder, base) {
  const gzipped = new Map();
  const statOf = (file) => statSync(file, { throwIfNoEntry: false });

  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url, "http://host");
    const inside = `${pathname}/`.startsWith(`${base}/`);
    const asked = join(folder, join("/", decodeURIComponent(pathname.slice(base.length))));
    if (inside && !pathname.endsWith("/") && statOf(asked)?.isDirectory())
      return response.writeHead(301, { Location: `${pathname}/${search}` }).end();
    const wanted = pathname.endsWith("/") ? join(asked, "index.html") : asked;
    const file = inside && statOf(wanted) ? wanted : join(folder, "404.html");
    const tag = `"${statOf(file).mtimeMs}"`;
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    const headers = { "Content-Type": type, "Cache-Control": "max-age=600", ETag: tag };
    if (request.headers["if-none-match"] === tag) return response.writeHead(304, headers).end();
    const status = file === wanted ? 200 : 404;
    if (!(extname(file) in GZIPPED_TYPES) || !request.headers["accept-encoding"]?.includes("gzip"))
      return response.writeHead(status, headers).end(readFileSync(file));
    if (!gzipped.has(file + tag)) gzipped.set(file + tag, gzipSync(readFileSync(file)));
    response.writeHead(status, { ...headers, "Content-Encoding": "gzip" }).end(gzipped.get(file + tag));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
