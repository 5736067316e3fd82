import { createSignal } from "@/lib/common/signal";

const workers = typeof navigator === "undefined" ? undefined : navigator.serviceWorker;

/** Browsers have service workers only over HTTPS and on localhost, and `next dev` builds none. */
export const CAN_WORK_OFFLINE = workers !== undefined && process.env.NODE_ENV === "production";

/** True where this page is the service worker's copy, rendered some time ago and for no link. */
export const IS_KEPT_COPY = Boolean(workers?.controller);

/** Set while a new version waits: it switches every tab to that version. */
export const takeUpdate = createSignal<(() => void) | null>(null);

/** Why the timetable may be old, while the site is gone or has failed for days. */
export const siteTrouble = createSignal<string | null>(null);

// Once another version has taken over, the scripts that this page has yet to load are gone.
let controlled = IS_KEPT_COPY;
workers?.addEventListener("controllerchange", () => {
  if (controlled) location.reload();
  controlled = true;
});
