import { CacheFirst, ExpirationPlugin, NetworkFirst, type RuntimeCaching, type SerwistPlugin } from "serwist";
import { BASE_PATH } from "@/lib/common/host";
import { isVersioned } from "@/lib/terms/format/part-paths";

// A working network answers well within this, even a slow one.
const PATIENCE_SECONDS = 2;
// Every sheet of a term with its source, and the plans of many friends. The least recently used go first.
const MAX_SHEET_PARTS = 120;
const MAX_LISTS = 12;

const isTermData = ({ origin, pathname }: URL) =>
  origin === location.origin && pathname.startsWith(`${BASE_PATH}/api/terms`);

/** Treats a proxy's error page or a Wi-Fi sign-in page as a failed request, so that the cached copy answers. */
const onlyData: SerwistPlugin = {
  fetchDidSucceed({ response }) {
    // A static host says in HTML that a revised sheet's file is gone.
    if (response.status === 404) return response;
    if (response.status < 500 && response.headers.get("Content-Type")?.includes("json")) return response;
    throw new Error(`The server's answer (${response.status}) is not timetable data.`);
  },
};

const keepingIn = (cacheName: string, maxEntries: number) => ({
  cacheName,
  matchOptions: { ignoreVary: true },
  plugins: [onlyData, new ExpirationPlugin({ maxEntries })],
});

export const termRoutes: RuntimeCaching[] = [
  {
    // A part that names its version never changes.
    matcher: ({ url }) => isTermData(url) && isVersioned(url),
    handler: new CacheFirst(keepingIn("sheets", MAX_SHEET_PARTS)),
  },
  {
    matcher: ({ url }) => isTermData(url),
    handler: new NetworkFirst({ ...keepingIn("terms", MAX_LISTS), networkTimeoutSeconds: PATIENCE_SECONDS }),
  },
];
