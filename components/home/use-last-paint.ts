import { useEffect } from "react";
import { useUser } from "@/context/user-context";
import { saveLastPaint } from "@/lib/storage/last-paint";

// Off the path of the tap that caused the render.
const SAVE_AFTER_MS = 400;

/** Keeps a copy of the student's own week as rendered, for the next visit to paint before React has loaded. */
export function useLastPaint(showsOnlyTheWeek: boolean): void {
  const { ready, base, pending, draft } = useUser();
  const worthKeeping = showsOnlyTheWeek && ready && base !== null && !pending && !draft;

  useEffect(() => {
    if (!worthKeeping) return;
    function save(): void {
      saveLastPaint(location.search, document.getElementById("page")?.innerHTML ?? "");
    }
    const timer = setTimeout(save, SAVE_AFTER_MS);
    window.addEventListener("pagehide", save);
    return () => {
      clearTimeout(timer);
      window.removeEventListener("pagehide", save);
    };
  });
}
