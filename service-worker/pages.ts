import type { RuntimeCaching } from "serwist";
import { BASE_PATH, hostPath, pageOf } from "@/lib/common/host";
import { holdScripts } from "@/lib/offline/first-paint/hold-scripts";
import { PAGES_CACHE } from "./cache-names";

const GIVE_UP_AFTER_MS = 20_000;

/** The browser loads a page as a document; Next's router loads it as a payload. */
type Form = "document" | "payload";

/** A static site has each page's payload as a file beside it. */
const PAYLOAD_FILE = "index.txt";

const keyOf = (page: string, form: Form) => `${hostPath(page)}?${form}`;

/** A document holds its payload in pieces, so one request gives both. That is a tenth of a first visit's bytes. */
function payloadOf(html: string): string {
  const pieces = html.matchAll(/self\.__next_f\.push\(\[1,(".*?")\]\)<\/script>/g);
  return [...pieces].map(([, piece]) => JSON.parse(piece!)).join("");
}

/** Keeps the page without a query: in the browser, the student's link and storage fill it in. */
async function keepPage(page: string): Promise<void> {
  // A new version cannot take over while a request of this one hangs.
  const signal = AbortSignal.timeout(GIVE_UP_AFTER_MS);
  const response = await fetch(hostPath(page), { signal, cache: "no-cache" });
  const html = await response.text();
  const payload = payloadOf(html);
  if (!response.ok || !payload.includes(BUILD.id)) throw new Error(`${page} did not come from this version.`);
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  const cache = await caches.open(PAGES_CACHE);
  await cache.put(keyOf(page, "document"), new Response(holdScripts(html), { headers }));
  headers.set("Content-Type", "text/x-component");
  await cache.put(keyOf(page, "payload"), new Response(payload, { headers }));
}

export async function keepPages(): Promise<void> {
  for (const page of BUILD.pages) await keepPage(page);
}

const pageAt = ({ pathname }: URL) => pageOf(pathname.slice(BASE_PATH.length).replace(PAYLOAD_FILE, ""));

/** Pages never wait for the network, and are always of the version whose scripts are kept. */
export const pageRoute: RuntimeCaching = {
  matcher: ({ sameOrigin, url, request }) =>
    sameOrigin &&
    BUILD.pages.includes(pageAt(url)) &&
    !url.pathname.endsWith(".png") &&
    (request.mode === "navigate" || request.headers.has("RSC") || url.pathname.endsWith(PAYLOAD_FILE)),
  async handler({ url, request, event }) {
    const [page, form] = [pageAt(url), request.mode === "navigate" ? "document" : "payload"] as const;
    const copy = await caches.match(keyOf(page, form), { cacheName: PAGES_CACHE });
    if (!copy) event.waitUntil(keepPage(page).catch((error) => console.info("The page is not kept.", error)));
    return copy ?? fetch(request);
  },
};
