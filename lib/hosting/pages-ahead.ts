import type { IncomingMessage, RequestListener } from "node:http";
import { LRUCache } from "lru-cache";
import SECURITY_HEADERS from "@/lib/hosting/api/security-headers.json";
import { pageAhead } from "@/lib/offline/first-paint/page-ahead";
import { indiaNow } from "@/lib/model/date";
import { queryOfBatchPage } from "@/lib/student/share/batch-page";
import { listTerms } from "@/lib/terms/server/load-parts";
import { hashOf } from "@/lib/terms/server/term-folder";
import { compressedForms, sendCompressed, type Compressed } from "./compression";

/** Marks this module's own request for a page, which must go on to Next. */
const RENDER_HEADER = "x-render-ahead";

// A page and its compressed forms take some 200 kB, so this holds the batches that are being shared.
const MAX_PAGES = 100;

interface Page {
  headers: Record<string, string>;
  body: Compressed;
}

/** Renders a batch's page once for each state of the terms, as `site` does, so that a CDN can keep it too. */
export function withPagesAhead(ownOrigin: string, next: RequestListener): RequestListener {
  const pages = new LRUCache<string, Page, IncomingMessage>({
    max: MAX_PAGES,
    async fetchMethod(_key, _stale, { context: request }) {
      const response = await fetch(ownOrigin + request.url, {
        headers: { ...publicAddress(request), [RENDER_HEADER]: "1" },
      });
      if (!response.ok) throw new Error(`It answered ${response.status}.`);
      const { html, policy } = pageAhead(await response.text());
      const headers = {
        ...SECURITY_HEADERS,
        "Content-Type": "text/html; charset=utf-8",
        "Content-Security-Policy": policy,
        "Cross-Origin-Opener-Policy": "same-origin-allow-popups",
        "Cache-Control": "public, max-age=0, s-maxage=60",
        ETag: `W/"${hashOf(html)}"`,
      };
      return { headers, body: compressedForms(async () => Buffer.from(html)) };
    },
  });

  return async (request, response) => {
    const { method, url = "", headers } = request;
    const isPlain = method === "GET" && url.startsWith("/week/") && !url.includes("?") && !headers.rsc;
    if (!isPlain || headers[RENDER_HEADER] || !queryOfBatchPage(url, "")) return next(request, response);
    try {
      const state = JSON.stringify([await listTerms(), indiaNow(Date.now()).date]);
      const key = JSON.stringify([url, publicAddress(request), hashOf(state)]);
      const page = await pages.forceFetch(key, { context: request });
      if (headers["if-none-match"] === page.headers.ETag) response.writeHead(304, page.headers).end();
      else await sendCompressed(request, response, page.body, page.headers);
    } catch (error) {
      console.error(`Could not render ${url} ahead.`, error);
      next(request, response);
    }
  };
}

/** The page's preview and canonical URL are under the address that the student used. */
function publicAddress({ headers }: IncomingMessage): Record<string, string> {
  return {
    "x-forwarded-host": String(headers["x-forwarded-host"] ?? headers.host),
    "x-forwarded-proto": String(headers["x-forwarded-proto"] ?? "http"),
  };
}
