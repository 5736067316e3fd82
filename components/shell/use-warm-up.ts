import { useEffect } from "react";
import { loadMotion } from "@/components/ui/motion";
import { useLink, useReadable, useWeek } from "@/context/user-context";
import { createSignal } from "@/lib/common/signal";
import { countEdits } from "@/lib/model/edits";
import { linkKey } from "@/lib/model/link";
import { savesData } from "@/lib/offline/save-data";
import { CAN_WORK_OFFLINE } from "@/lib/offline/state";
import { warmEngine } from "@/lib/reading/engine/warm";

// Time for what the week itself still loads, such as the subject picker.
const AFTER_WEEK_MS = 1_000;
// A student at the form is about to need the network; one who has paused this long can spare it.
const AFTER_FORM_MS = 5_000;

let offlineCopy: Promise<void> | undefined;

function keepOfflineCopy(): Promise<void> {
  if (!CAN_WORK_OFFLINE) return Promise.resolve();
  offlineCopy ??= import("@/lib/offline/register")
    .then(({ registerServiceWorker }) => registerServiceWorker())
    .catch((error: unknown) => {
      offlineCopy = undefined;
      console.warn("The app is not yet kept for offline use.", error);
    });
  return offlineCopy;
}

async function warmUp(withEngine: boolean): Promise<void> {
  if (!savesData()) loadMotion();
  await keepOfflineCopy();
  if (withEngine && !savesData()) warmEngine();
}

/** Set once the form has been shown. A student who only reads a link never needs the runtime's 6 MB. */
export const formWasShown = createSignal(false);

/** Fetches what can wait until a week has painted: first the offline copy, then the Python runtime for the form. */
export function useWarmUp(): void {
  const { ready, link } = useLink();
  const { base, pending, edits } = useWeek();
  const usesForm = useReadable(formWasShown);
  const painted = base !== null;
  const choices = painted ? null : linkKey(link);
  useEffect(() => {
    if (!ready || pending) return;
    const timer = painted
      ? setTimeout(() => warmUp(usesForm), AFTER_WEEK_MS)
      : setTimeout(keepOfflineCopy, AFTER_FORM_MS);
    return () => clearTimeout(timer);
  }, [ready, pending, painted, choices, usesForm]);

  // Firefox asks the student, so this waits until they have work of their own to lose.
  const hasOwnWork = ready && (countEdits(edits) > 0 || base?.origin === "dropped");
  useEffect(() => {
    if (hasOwnWork) void navigator.storage?.persist?.();
  }, [hasOwnWork]);
}
