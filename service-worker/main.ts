// Bundled as public/sw.js by scripts/build-service-worker.mjs.
import { Serwist } from "serwist";
import { keepPages, pageRoute, PAGES_CACHE, PAGES_PREFIX } from "./pages";
import { keepRuntime, renewRuntime, RUNTIME_CACHE, RUNTIME_PREFIX, runtimeRoute } from "./runtime";
import { termRoutes } from "./terms";

declare const self: ServiceWorkerGlobalScope;

async function dropOtherVersions(): Promise<void> {
  const isOld = (name: string) =>
    [PAGES_PREFIX, RUNTIME_PREFIX].some((prefix) => name.startsWith(prefix)) &&
    ![PAGES_CACHE, RUNTIME_CACHE].includes(name);
  await Promise.all((await caches.keys()).filter(isOld).map((name) => caches.delete(name)));
}

// A new version installs whole or not at all, then waits until the student takes it or closes the app.
const serwist = new Serwist({
  precacheEntries: BUILD.files,
  // Leaves most of a slow network to what the student asks for meanwhile.
  precacheOptions: { concurrency: 3, matchOptions: { ignoreVary: true } },
  runtimeCaching: [pageRoute, runtimeRoute, ...termRoutes],
  clientsClaim: true,
});
serwist.addEventListeners();

/** While the worker starts, Chromium fetches the page too, unless a route says that the worker always answers. */
async function answerEveryPage(event: ExtendableEvent & { addRoutes?: (rule: object) => Promise<void> }) {
  await event.addRoutes?.({ condition: { requestMode: "navigate" }, source: "fetch-event" });
}

self.addEventListener("install", (event) => {
  event.waitUntil(answerEveryPage(event));
  event.waitUntil(keepPages().then(() => renewRuntime(event)));
});
self.addEventListener("activate", (event) => event.waitUntil(dropOtherVersions()));
self.addEventListener("message", (event) => {
  if (event.data?.type === "KEEP_RUNTIME") event.waitUntil(keepRuntime(event));
});
