import { useEffect } from "react";
import { loadMotion } from "@/components/ui/motion";
import { useUser } from "@/context/user-context";
import { startEngine } from "@/lib/engine/client";

// Long enough for the week's own requests to be through on a slow network.
const WARM_UP_AFTER_MS = 2_000;

export function savesData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

/** Loads the Python runtime and the motion library once a week has painted, unless the student saves data. */
export function useWarmUp(): void {
  const { ready, base } = useUser();
  const painted = ready && base !== null;
  useEffect(() => {
    if (!painted || savesData()) return;
    const timer = setTimeout(() => {
      loadMotion();
      startEngine();
    }, WARM_UP_AFTER_MS);
    return () => clearTimeout(timer);
  }, [painted]);
}
