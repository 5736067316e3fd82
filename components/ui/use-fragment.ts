import { useSyncExternalStore } from "react";

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** The address from its # on. Null on the server, which never sees it. */
export function useFragment(): string | null {
  return useSyncExternalStore(
    onHashChange,
    () => location.hash,
    () => null,
  );
}
