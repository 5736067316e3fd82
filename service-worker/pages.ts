import type { RuntimeCaching } from "serwist";
import { savesData } from "@/lib/offline/save-data";
import { paintFirst } from "./paint-first";

export const PAGES_CACHE = `pages-${BUILD.id}`;
// Once the page has painted, and asked for what it needs.
const REFRESH_AFTER_MS = 2_000;
const GIVE_UP_AFTER_MS = 20_000;

/** The browser loads a page as a document; Next's router loads it as a payload. */
type Form = "document" | "payload";

const keyOf = (path: string, form: Form) => `${path}?${form}`;

/** Keeps the page without a query: in the browser, the student's link and storage fill it in. */
async function keepPage(path: string, form: Form): Promise<void> {
  // A new version cannot take over while a request of this one hangs.
  const signal = AbortSignal.timeout(GIVE_UP_AFTER_MS);
  const response = await (form === "document"
    ? fetch(path, { signal })
    : fetch(`${path}?_rsc`, { signal, headers: { RSC: "1" } }));
  const text = await response.text();
  if (!response.ok || !text.includes(BUILD.id)) throw new Error(`${path} did not come from this version.`);
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  const copy = new Response(form === "document" ? paintFirst(text) : text, { headers });
  await (await caches.open(PAGES_CACHE)).put(keyOf(path, form), copy);
}

async function refreshLater(path: string, form: Form): Promise<void> {
  await new Promise((due) => setTimeout(due, REFRESH_AFTER_MS));
  await keepPage(path, form).catch((error) => console.info("The kept page stays as it is.", error));
}

export async function keepPages(): Promise<void> {
  for (const path of BUILD.pages) await Promise.all([keepPage(path, "document"), keepPage(path, "payload")]);
}

/** Pages never wait for the network, and are always of the version whose scripts are kept. */
export const pageRoute: RuntimeCaching = {
  matcher: ({ sameOrigin, url, request }) =>
    sameOrigin &&
    BUILD.pages.includes(url.pathname) &&
    (request.mode === "navigate" || request.headers.has("RSC")),
  async handler({ url: { pathname }, request, event }) {
    const form = request.mode === "navigate" ? "document" : "payload";
    const copy = await caches.match(keyOf(pathname, form), { cacheName: PAGES_CACHE });
    // A document holds the server's settings, which can change without a new version.
    if (!copy || (form === "document" && !savesData())) {
      event.waitUntil(refreshLater(pathname, form));
    }
    return copy ?? fetch(request);
  },
};
