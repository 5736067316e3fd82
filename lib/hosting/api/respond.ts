import { ERROR_STATUS, TermError } from "@/lib/terms/format/error";
import { hashOf } from "@/lib/terms/server/term-folder";
import { longAddressError } from "./long-address";

export interface Answer {
  body: Uint8Array<ArrayBuffer>;
  headers: { "Content-Type": string; ETag: string; [name: string]: string };
}

const JSON_TYPE = "application/json; charset=utf-8";
const CORS = { "Access-Control-Allow-Origin": "*", "Access-Control-Expose-Headers": "ETag" };
// Browsers ask each time, and mostly get a 304; a CDN may lag an import by a minute.
const CURRENT = "public, max-age=0, s-maxage=60";
export const IMMUTABLE = { "Cache-Control": "public, max-age=31536000, immutable" };

export function bytesAnswer(
  body: Answer["body"],
  type: string,
  headers: Record<string, string> = {},
): Answer {
  return {
    body,
    headers: {
      ...CORS,
      "Cache-Control": CURRENT,
      "Content-Type": type,
      ETag: `"${hashOf(body)}"`,
      ...headers,
    },
  };
}

export function textAnswer(text: string, type: string, headers?: Record<string, string>): Answer {
  return bytesAnswer(new TextEncoder().encode(text), type, headers);
}

export function jsonAnswer(value: unknown, headers?: Record<string, string>): Answer {
  return textAnswer(JSON.stringify(value), JSON_TYPE, headers);
}

/** The comparison is weak, as it must be: a proxy that compresses marks the tag with W/. */
function hasTag(request: Request, etag: string): boolean {
  const tags = request.headers.get("if-none-match")?.split(",") ?? [];
  return tags.some((tag) => [etag, `W/${etag}`, "*"].includes(tag.trim()));
}

function failure(error: unknown): Response {
  if (!(error instanceof TermError)) {
    console.error(error);
    return failure(new TermError("internal", "The server failed. Its log says why."));
  }
  const { code, message } = error;
  const headers = {
    ...CORS,
    "Cache-Control": "no-store",
    "Content-Type": JSON_TYPE,
    ...(code === "unavailable" && { "Retry-After": "10" }),
  };
  return new Response(JSON.stringify({ error: { code, message } }), { status: ERROR_STATUS[code], headers });
}

/** A route handler, with the conditional requests, CORS and error shape that all of them share. */
export function route<Params>(answer: (query: URLSearchParams, params: Params) => Answer | Promise<Answer>) {
  return async (request: Request, context: { params: Promise<Params> }): Promise<Response> => {
    try {
      const tooLong = longAddressError(request.url);
      if (tooLong) throw tooLong;
      const { body, headers } = await answer(new URL(request.url).searchParams, await context.params);
      return hasTag(request, headers.ETag)
        ? new Response(null, { status: 304, headers })
        : new Response(body, { headers });
    } catch (error) {
      return failure(error);
    }
  };
}

export const notFound = route(() => {
  throw new TermError("not_found", "There is no such route. /api/openapi.json lists those that exist.");
});

/** A page on another site that sends If-None-Match must ask first. */
export function preflight(): Response {
  return new Response(null, {
    status: 204,
    headers: {
      ...CORS,
      "Access-Control-Allow-Methods": "GET, HEAD",
      "Access-Control-Allow-Headers": "*",
      "Access-Control-Max-Age": "86400",
    },
  });
}
