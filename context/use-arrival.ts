import { usePathname } from "next/navigation";
import { useEffect, useEffectEvent, useState } from "react";
import { messageOf } from "@/lib/common/words";
import { sameEdits } from "@/lib/model/edits";
import { LINK_FIELDS, linkKey, parseLink } from "@/lib/model/link";
import { IS_KEPT_COPY } from "@/lib/offline/state";
import { FRAGMENT_MARK, FRIEND_PARAM } from "@/lib/share/mark";
import { keepUnsavedWork } from "@/lib/storage/configs";
import { installMine } from "@/lib/storage/mine";
import { hasOlderAppData } from "@/lib/storage/older-app-keys";
import { dropDraft, forgetLink, lookAtMine, markOwn, saveDraft } from "@/lib/storage/ownership";
import { mineStore, weekStore } from "@/lib/storage/stores";
import { visitStore } from "@/lib/storage/visit";
import { clearFragment, showMine } from "./actions";
import { refreshTerms } from "./use-sheet-refs";
import type { WriteLink } from "./use-url-link";

function cameFromOutside(): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry?.type === "navigate" && !document.referrer.startsWith(`${location.origin}/`);
}

const urlQuery = () => new URLSearchParams(location.search);
const urlKey = () => linkKey(parseLink(urlQuery()).link);
const urlHasLink = () => LINK_FIELDS.some((field) => urlQuery().has(field));

/** Takes what the fragment carries: as the student's own where they have no schedule, else as a draft. */
async function openFragment(): Promise<void> {
  const fragment = location.hash;
  if (!fragment.startsWith(FRAGMENT_MARK) || visitStore.get().draft?.fragment === fragment) return;
  const { unpackFragment } = await import("@/lib/share/fragment");
  const { edits, base } = await unpackFragment(fragment);
  if (location.hash !== fragment) return;
  const { link } = parseLink(urlQuery());
  const mine = mineStore.get();
  if (mine.link === null) {
    keepUnsavedWork();
    installMine({ link, edits, configId: null }, { base, lastSeen: null });
    return clearFragment();
  }
  const sameWeek = !base || base.version === weekStore.get().base?.version;
  if (linkKey(mine.link) === linkKey(link) && sameEdits(mine.edits, edits) && sameWeek) {
    dropDraft();
    return clearFragment();
  }
  saveDraft({ fragment, edits, carried: base }, linkKey(link));
}

export interface Arrival {
  /** False until it is known whose schedule the page shows. */
  ready: boolean;
  /** Why the link's fragment, or the older app's data, could not be read. */
  arrivalError: string | null;
  dismissArrivalError: () => void;
}

export function useArrival(writeLink: WriteLink): Arrival {
  const [arrival, setArrival] = useState({ ready: false, arrivalError: null as string | null });
  const pathname = usePathname();

  const settle = useEffectEvent(async (fresh: boolean) => {
    const key = urlKey();
    if (fresh) forgetLink(key);
    // Phones unload idle tabs. One that wakes at its old address must not save that over newer choices.
    const { own, draft } = visitStore.get();
    const overslept = lookAtMine() && own.includes(key) && !draft?.keys.includes(key);
    const errors: string[] = [];
    const report = (error: unknown) => errors.push(messageOf(error));
    if (hasOlderAppData()) {
      await import("@/lib/storage/older-app").then(({ importOlderApp }) => importOlderApp()).catch(report);
    }
    await openFragment().catch(report);
    const mine = mineStore.get().link;
    // Another's link may be to a term that is newer than the service worker's copy of the page.
    if (IS_KEPT_COPY && urlHasLink() && (!mine || linkKey(mine) !== key))
      await refreshTerms().catch((error) => console.warn("The link opens on the terms known here.", error));
    // A comparison copied from an address bar has its sender's link too, which is no offer of a schedule.
    const comparison = fresh && urlQuery().has(FRIEND_PARAM);
    if (comparison || (mine && (overslept || !urlHasLink()))) await showMine(writeLink, "replace");
    else if (!mine || (linkKey(mine) === key && !visitStore.get().draft)) markOwn(key);
    setArrival({ ready: true, arrivalError: errors.join(" ") || null });
  });

  useEffect(() => {
    // Back and Forward fire no hashchange where the query changes too.
    const onPopState = () => location.hash.startsWith(FRAGMENT_MARK) && void settle(false);
    // My own address is mine again once the friend's fragment has gone from it.
    function onHashChange({ oldURL }: HashChangeEvent): void {
      const mine = mineStore.get().link;
      if (!location.hash && oldURL.includes(FRAGMENT_MARK) && mine && linkKey(mine) === urlKey()) dropDraft();
    }
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the state is set after storage and the fragment are read
    void settle(cameFromOutside());
    window.addEventListener("hashchange", onHashChange);
    window.addEventListener("popstate", onPopState);
    return () => {
      window.removeEventListener("hashchange", onHashChange);
      window.removeEventListener("popstate", onPopState);
    };
  }, []);

  const fillBareUrl = useEffectEvent(() => {
    if (arrival.ready && !urlHasLink() && mineStore.get().link) void showMine(writeLink, "replace");
  });
  useEffect(() => fillBareUrl(), [pathname]);

  return {
    ...arrival,
    dismissArrivalError() {
      if (!visitStore.get().draft?.fragment) clearFragment();
      setArrival({ ready: true, arrivalError: null });
    },
  };
}
