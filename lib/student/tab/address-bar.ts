// Tells the session what is in the address bar.
import { BASE_PATH, currentPage } from "@/lib/common/host";
import { createSignal } from "@/lib/common/signal";
import { messageOf } from "@/lib/common/words";
import { isSameLink, linkKey, parseLink } from "@/lib/model/link";
import { IS_KEPT_COPY } from "@/lib/offline/state";
import type { Opened } from "@/lib/student/session/session";
import { FRAGMENT_MARK, FRIEND_PARAM } from "@/lib/student/share/mark";
import { refreshTerms } from "@/lib/student/sheets/published-terms";
import { hasOlderAppData, OLDER_APP_IMPORTED } from "@/lib/student/storage/older-app-keys";
import { sessionStores } from "@/lib/student/storage/stores";
import { dismiss, dispatch, session } from "./dispatch";

/** Why the link's fragment, or the older app's data, could not be read. */
export const arrivalProblems = createSignal<string[]>([]);

const report = (error: unknown) => arrivalProblems.set([...arrivalProblems.get(), messageOf(error)]);
const query = () => new URLSearchParams(location.search);
const hasFragment = () => location.hash.startsWith(FRAGMENT_MARK);

/**
 * A change link is passed on from the address bar, and must open over each reader's own week. So that page neither
 * reads nor writes a query, which would hold the last reader's batch and electives.
 */
export const hasNoQuery = (): boolean => currentPage() === "/change";

export function clearFragment(): void {
  if (hasFragment()) history.replaceState(null, "", location.pathname + location.search);
}

export function dismissArrivalProblems(): void {
  if (session.get().visit.draft?.fragment !== location.hash) clearFragment();
  arrivalProblems.set([]);
}

async function readFragment(fragment: string): Promise<Opened["attached"]> {
  const { unpackFragment } = await import("@/lib/student/share/fragment");
  return { ...(await unpackFragment(fragment)), fragment };
}

async function openAddress(fromOutside: boolean): Promise<void> {
  if (hasNoQuery() && location.search) history.replaceState(null, "", location.pathname + location.hash);
  const { href, hash } = location;
  const attached = hasFragment() ? await readFragment(hash).catch((error) => void report(error)) : undefined;
  // Whatever changed the address meanwhile has told the session itself.
  if (session.get().ready && location.href !== href) return;
  const isComparison = query().has(FRIEND_PARAM);
  dispatch({ type: "opened", address: parseLink(query()), attached, fromOutside, isComparison });
}

export async function importOlderApp(): Promise<void> {
  const { problem, configs, week } = (await import("@/lib/student/storage/older-app")).readOlderApp();
  dispatch((await import("@/lib/student/session/restore")).olderAppEvent(configs, week));
  dismiss(OLDER_APP_IMPORTED);
  if (problem) report(problem);
}

async function arrive(): Promise<void> {
  if (hasOlderAppData()) await importOlderApp().catch(report);
  const { link } = parseLink(query());
  // Another's link may be to a term that is newer than the service worker's copy of the page.
  if (IS_KEPT_COPY && linkKey(link) && !isSameLink(sessionStores.mine.get().link, link))
    await refreshTerms().catch((error) => console.warn("The link opens on the terms known here.", error));
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  await openAddress(
    entry?.type === "navigate" && !document.referrer.startsWith(`${location.origin}${BASE_PATH}/`),
  );
}

let arrival: Promise<void> | undefined;

/** Opens the page's address, and follows Back and Forward until the returned function is called. */
export function watchAddressBar(): () => void {
  const ready = (arrival ??= arrive());
  const listening = new AbortController();
  const { signal } = listening;
  addEventListener("popstate", () => void ready.then(() => openAddress(false)), { signal });
  // This fires only where nothing but the fragment has changed.
  addEventListener(
    "hashchange",
    ({ oldURL }) => !location.hash && oldURL.includes(FRAGMENT_MARK) && dispatch({ type: "fragmentRemoved" }),
    { signal },
  );
  return () => listening.abort();
}
