import type { RuntimeCaching } from "serwist";
import { BASE_PATH, hostPath, IS_STATIC_SITE, pageOf } from "@/lib/common/host";
import { holdScripts } from "@/lib/first-paint/hold-scripts";

// Sites of one owner share an origin on GitHub Pages, and with it their caches.
export const PAGES_PREFIX = `pages${BASE_PATH}-`;
export const PAGES_CACHE = PAGES_PREFIX + BUILD.id;
const GIVE_UP_AFTER_MS = 20_000;

/** The browser loads a page as a document; Next's router loads it as a payload. */
type Form = "document" | "payload";

/** A static site has each page's payload as a file beside it. */
const PAYLOAD_FILE = "index.txt";

const keyOf = (page: string, form: Form) => `${hostPath(page)}?${form}`;

function fetchPage(page: string, form: Form): Promise<Response> {
  // A new version cannot take over while a request of this one hangs.
  const init = { signal: AbortSignal.timeout(GIVE_UP_AFTER_MS), cache: "no-cache" } as const;
  if (form === "document") return fetch(hostPath(page), init);
  return IS_STATIC_SITE
    ? fetch(hostPath(page) + PAYLOAD_FILE, init)
    : fetch(`${page}?_rsc`, { ...init, headers: { RSC: "1" } });
}

/** Keeps the page without a query: in the browser, the student's link and storage fill it in. */
async function keepPage(page: string, form: Form): Promise<void> {
  const response = await fetchPage(page, form);
  const text = await response.text();
  if (!response.ok || !text.includes(BUILD.id)) throw new Error(`${page} did not come from this version.`);
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  const copy = new Response(form === "document" ? holdScripts(text) : text, { headers });
  await (await caches.open(PAGES_CACHE)).put(keyOf(page, form), copy);
}

export async function keepPages(): Promise<void> {
  for (const page of BUILD.pages) await Promise.all([keepPage(page, "document"), keepPage(page, "payload")]);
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
    if (!copy)
      event.waitUntil(keepPage(page, form).catch((error) => console.info("The page is not kept.", error)));
    return copy ?? fetch(request);
  },
};
