import { BASE_PATH } from "@/lib/common/host";
import { engineStatus } from "@/lib/reading/engine/status";
import { noteSiteReport } from "./site-trouble";
import { takeUpdate } from "./state";

const send = (message: object) => navigator.serviceWorker.controller?.postMessage(message);

/** Settles once the worker has installed, or has failed to. */
function installation(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve, reject) => {
    worker.addEventListener("statechange", () => {
      if (worker.state === "installed") resolve();
      if (worker.state === "redundant") reject(new Error("Its files could not all be fetched."));
    });
  });
}

const controlChange = () =>
  new Promise((changed) =>
    navigator.serviceWorker.addEventListener("controllerchange", changed, { once: true }),
  );

function watchForUpdates(registration: ServiceWorkerRegistration): void {
  function offer(): void {
    const { waiting, active } = registration;
    if (!waiting || !active) return;
    takeUpdate.set(() => {
      void controlChange().then(() => location.reload());
      registration.waiting?.postMessage({ type: "SKIP_WAITING" });
    });
  }
  function follow(): void {
    registration.installing?.addEventListener("statechange", offer);
  }
  offer();
  follow();
  registration.addEventListener("updatefound", follow);
  // An installed app can stay open for weeks without loading a page.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch((error) => console.info("No update was found.", error));
  });
}

/** Asks the service worker to cache the terms and the runtime that the page fetched before the worker had control. */
function keepEarlierFetches(): void {
  new PerformanceObserver((list) => {
    const urlsToCache = (list.getEntries() as PerformanceResourceTiming[])
      .filter(
        ({ name, workerStart }) =>
          workerStart === 0 && name.startsWith(`${location.origin}${BASE_PATH}/api/terms`),
      )
      .map(({ name }) => name);
    if (urlsToCache.length > 0) send({ type: "CACHE_URLS", payload: { urlsToCache } });
  }).observe({ type: "resource", buffered: true });

  const keepRuntime = () => engineStatus.get().state === "ready" && send({ type: "KEEP_RUNTIME" });
  keepRuntime();
  engineStatus.subscribe(keepRuntime);
}

function watchSite(): void {
  navigator.serviceWorker.addEventListener("message", ({ data }) => {
    if (data?.type === "SITE_REPORT") void noteSiteReport(data.answered);
  });
  send({ type: "REPORT_SITE" });
}

/** Installs the service worker. Settles when it controls the page, or it is clear that it will not. */
export async function registerServiceWorker(): Promise<void> {
  watchSite();
  const controlled = navigator.serviceWorker.controller ? null : controlChange();
  void Promise.resolve(controlled).then(keepEarlierFetches);
  const registration = await navigator.serviceWorker.register(`${BASE_PATH}/sw.js`);
  // `register` resolves to undefined where a tool such as Playwright blocks service workers.
  if (!registration) return;
  watchForUpdates(registration);
  // After a forced reload there is an active worker, which leaves this page alone.
  if (registration.active || !registration.installing) return;
  await installation(registration.installing);
  await controlled;
}
