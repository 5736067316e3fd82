import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import { getFeed } from "@/lib/api/feed";
import { getSchedule } from "@/lib/api/schedule";
import SECURITY_HEADERS from "@/lib/api/security-headers.json";
import { takes } from "./encodings";

const ROUTES = new Map([
  ["/api/schedule", getSchedule],
  ["/api/calendar.ics", getFeed],
]);

/** By ETag. A week is under 2 kB once compressed. */
const gzipped = new LRUCache<string, Buffer>({ maxSize: 2_000_000, sizeCalculation: ({ length }) => length });

async function send(answer: Response, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const headers = { ...SECURITY_HEADERS, ...Object.fromEntries(answer.headers), Vary: "Accept-Encoding" };
  response.statusCode = answer.status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  const etag = answer.headers.get("ETag");
  if (!answer.ok || !etag || !takes(request, "gzip"))
    return void response.end(Buffer.from(await answer.arrayBuffer()));
  // Copied, as zlib's result would pin a far larger buffer.
  const body = gzipped.get(etag) ?? Buffer.copyBytesFrom(gzipSync(await answer.arrayBuffer()));
  gzipped.set(etag, body);
  response.setHeader("Content-Encoding", "gzip").end(body);
}

/**
 * Answers the routes that programs poll with the app's own handlers, but not through Next, whose routing
 * and compressing anew cost several times what the answer does.
 */
export function withFastLane(next: RequestListener): RequestListener {
  return async (request, response) => {
    const { method, url = "", headers } = request;
    const handler = method === "GET" && ROUTES.get(url.split("?")[0] ?? "");
    if (!handler) return next(request, response);
    const asked = new Request(`http://localhost${url}`, {
      headers: { "If-None-Match": headers["if-none-match"] ?? "" },
    });
    await send(await handler(asked, { params: Promise.resolve({}) }), request, response);
  };
}
