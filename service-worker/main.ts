// Bundled as public/sw.js by scripts/build-service-worker.mjs.
import { Serwist } from "serwist";
import { otherVersionsOf, PAGES_CACHE, RUNTIME_CACHE } from "./cache-names";
import { keepPages, pageRoute } from "./pages";
import { keepRuntime, renewRuntime, runtimeRoute } from "./runtime";
import { shareRoute } from "./share-target";
import { reportSite } from "./site-watch";
import { takeSharedTerms, termRoutes } from "./terms";

declare const self: ServiceWorkerGlobalScope;

async function dropOtherVersions(): Promise<void> {
  const old = await Promise.all([PAGES_CACHE, RUNTIME_CACHE].map(otherVersionsOf));
  await Promise.all(old.flat().map((name) => caches.delete(name)));
}

// A new version installs whole or not at all, then waits until the student takes it or closes the app.
const serwist = new Serwist({
  precacheEntries: BUILD.files,
  // Leaves most of a slow network to what the student asks for meanwhile.
  precacheOptions: { concurrency: 3, matchOptions: { ignoreVary: true } },
  runtimeCaching: [pageRoute, shareRoute, runtimeRoute, ...termRoutes],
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
self.addEventListener("activate", (event) => event.waitUntil(dropOtherVersions().then(takeSharedTerms)));
self.addEventListener("message", (event) => {
  if (event.data?.type === "KEEP_RUNTIME") event.waitUntil(keepRuntime(event));
  if (event.data?.type === "REPORT_SITE") event.waitUntil(reportSite());
});
