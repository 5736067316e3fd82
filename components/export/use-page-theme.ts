import { useSyncExternalStore } from "react";
import { useSettings } from "@/context/user-context";
import type { ExportTheme } from "@/lib/export/palette";

const DARK = "(prefers-color-scheme: dark)";

function subscribe(listener: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

export function usePageTheme(): ExportTheme {
  const { theme } = useSettings();
  const systemIsDark = useSyncExternalStore(
    subscribe,
    () => matchMedia(DARK).matches,
    () => false,
  );
  if (theme !== "system") return theme;
  return systemIsDark ? "dark" : "light";
}
