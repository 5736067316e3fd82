import { CacheFirst, type RuntimeCaching } from "serwist";
import { BASE_PATH } from "@/lib/common/host";
import { savesData } from "@/lib/offline/save-data";
import { otherVersionsOf, RUNTIME_CACHE } from "./cache-names";

const FOLDER = `${BASE_PATH}/engine/${BUILD.runtime.version}/`;
const strategy = new CacheFirst({ cacheName: RUNTIME_CACHE, matchOptions: { ignoreVary: true } });

/** The Python runtime is kept as it is used: installing does not fetch it. */
export const runtimeRoute: RuntimeCaching = {
  matcher: ({ sameOrigin, url }) => sameOrigin && url.pathname.startsWith(FOLDER),
  handler: strategy,
};

/** Adds what loaded before this worker had control, and the readers of formats not yet dropped. */
export async function keepRuntime(event: ExtendableEvent): Promise<void> {
  // The PDF reader alone is half a megabyte.
  const wanted = BUILD.runtime.files.filter(({ name }) => !(savesData() && name.startsWith("pdf-")));
  for (const { name } of wanted) await Promise.all(strategy.handleAll({ event, request: FOLDER + name }));
}

async function sha256Of(response: Response): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Copies the files that are the same in this version. Most updates leave Pyodide's 11 MB as they were. */
async function takeUnchanged(oldName: string): Promise<void> {
  const [old, cache] = await Promise.all([caches.open(oldName), caches.open(RUNTIME_CACHE)]);
  for (const request of await old.keys()) {
    const file = BUILD.runtime.files.find(({ name }) => request.url.endsWith(`/${name}`));
    const response = file && (await old.match(request, { ignoreVary: true }));
    if (!response || !(await sha256Of(response.clone())).startsWith(file.hash)) continue;
    // A new response, since a worker takes its own address from the one that it is given.
    await cache.put(FOLDER + file.name, new Response(response.body, { headers: response.headers }));
  }
}

/** A new version may take over while offline, so it must be able to do all that the old one could. */
export async function renewRuntime(event: ExtendableEvent): Promise<void> {
  const old = await otherVersionsOf(RUNTIME_CACHE);
  for (const name of old) await takeUnchanged(name);
  if (old.length > 0 && !savesData()) await keepRuntime(event);
}
