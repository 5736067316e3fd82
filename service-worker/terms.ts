import { CacheFirst, ExpirationPlugin, NetworkFirst, type RuntimeCaching, type SerwistPlugin } from "serwist";
import { BASE_PATH } from "@/lib/common/host";
import { isVersioned } from "@/lib/terms/format/part-paths";
import { watchSite } from "./site-watch";

// A working network answers well within this, even a slow one.
const PATIENCE_SECONDS = 2;
// Every sheet of a term with its source, and the plans of many friends. The least recently used go first.
const MAX_SHEET_PARTS = 120;
const MAX_LISTS = 12;

const isTermData = ({ origin, pathname }: URL) =>
  origin === location.origin &&
  pathname.startsWith(`${BASE_PATH}/api/terms`) &&
  // The Publish page must not judge a file against an old copy of it.
  !pathname.startsWith(`${BASE_PATH}/api/terms/history`);

/** Treats a proxy's error page or a Wi-Fi sign-in page as a failed request, so that the cached copy answers. */
const onlyData: SerwistPlugin = {
  fetchDidSucceed({ response }) {
    // A static host says in HTML that a revised sheet's file is gone.
    if (response.status === 404) return response;
    if (response.status < 500 && response.headers.get("Content-Type")?.includes("json")) return response;
    throw new Error(`The server's answer (${response.status}) is not timetable data.`);
  },
};

const keepingIn = (name: string, maxEntries: number, ...more: SerwistPlugin[]) => ({
  cacheName: name + BASE_PATH,
  matchOptions: { ignoreVary: true },
  plugins: [onlyData, new ExpirationPlugin({ maxEntries }), ...more],
});

/** Release 0.1.0 kept every copy's terms in the root's caches. This version may take over offline, and needs its own. */
export async function takeSharedTerms(): Promise<void> {
  for (const name of BASE_PATH ? ["sheets", "terms"] : []) {
    if (!(await caches.has(name))) continue;
    const [shared, own] = await Promise.all([caches.open(name), caches.open(name + BASE_PATH)]);
    for (const request of (await shared.keys()).filter(({ url }) => isTermData(new URL(url)))) {
      const response = await shared.match(request, { ignoreVary: true });
      if (response) await own.put(request, response);
      await shared.delete(request, { ignoreVary: true });
    }
  }
}

export const termRoutes: RuntimeCaching[] = [
  {
    // A part that names its version never changes.
    matcher: ({ url }) => isTermData(url) && isVersioned(url),
    handler: new CacheFirst(keepingIn("sheets", MAX_SHEET_PARTS)),
  },
  {
    matcher: ({ url }) => isTermData(url),
    handler: new NetworkFirst({
      ...keepingIn("terms", MAX_LISTS, watchSite),
      networkTimeoutSeconds: PATIENCE_SECONDS,
    }),
  },
];
