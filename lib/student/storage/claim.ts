// Gives each copy of the app on an origin its own keys. The inline script runs this before any store is read.
import { BASE_PATH } from "@/lib/common/host";
import { CLAIMED, LAST_CALENDAR, LAST_PAINT, OWN_PREFIX, ROOT_PREFIX, TERMS } from "./versions";

/** These may be another site's, and are fetched or painted again. */
const CACHES = [LAST_CALENDAR, LAST_PAINT, TERMS].map(({ name }) => `${ROOT_PREFIX}${name}:`);

/**
 * Release 0.1.0 stored under the root's keys wherever it was served, so nothing says which copy they belong to. A
 * copy at /timetable takes a copy of them once, and leaves them for the others. A copy at the root that finds none
 * claims them, so that what it stores later is never taken.
 */
export function claimStorage(storage: Storage): void {
  if (storage.getItem(OWN_PREFIX + CLAIMED)) return;
  const keys = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? "");
  const unclaimed = storage.getItem(ROOT_PREFIX + CLAIMED)
    ? []
    : keys.filter((key) => key.startsWith(ROOT_PREFIX) && !CACHES.some((cache) => key.startsWith(cache)));
  if (!BASE_PATH && unclaimed.length > 0) return;
  const ownKey = (key: string) => OWN_PREFIX + key.slice(ROOT_PREFIX.length);
  try {
    for (const key of unclaimed) storage.setItem(ownKey(key), storage.getItem(key) ?? "");
    storage.setItem(OWN_PREFIX + CLAIMED, "1");
  } catch (error) {
    for (const key of unclaimed) storage.removeItem(ownKey(key));
    console.warn("Storage is full, so this copy of the app does not have its own yet.", error);
  }
}
