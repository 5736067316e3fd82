import { CacheFirst, type RuntimeCaching } from "serwist";
import { savesData } from "@/lib/offline/save-data";

const PREFIX = "runtime-";
export const RUNTIME_CACHE = PREFIX + BUILD.runtime.version;

const FOLDER = `/engine/${BUILD.runtime.version}/`;
const strategy = new CacheFirst({ cacheName: RUNTIME_CACHE, matchOptions: { ignoreVary: true } });

/** The Python runtime is kept as it is used: installing does not fetch it. */
export const runtimeRoute: RuntimeCaching = {
  matcher: ({ sameOrigin, url }) => sameOrigin && url.pathname.startsWith(FOLDER),
  handler: strategy,
};

/** Adds what loaded before this worker had control, and the readers of formats not yet dropped. */
export async function keepRuntime(event: ExtendableEvent): Promise<void> {
  // The PDF reader alone is half a megabyte.
  const wanted = BUILD.runtime.files.filter((name) => !(savesData() && name.startsWith("pdf-")));
  for (const name of wanted) await Promise.all(strategy.handleAll({ event, request: FOLDER + name }));
}

/** A new version may take over while offline, so it must be able to do all that the old one could. */
export async function renewRuntime(event: ExtendableEvent): Promise<void> {
  const hadOne = (await caches.keys()).some((name) => name.startsWith(PREFIX) && name !== RUNTIME_CACHE);
  if (hadOne && !savesData()) await keepRuntime(event);
}
