import { useSyncExternalStore } from "react";
import type { Session } from "@/lib/session/session";
import { session } from "@/lib/tab/dispatch";

/** One part of the session, such as the configs. `select` must give a stored value, not a new object. */
export function useSession<Value>(select: (session: Session) => Value): Value {
  return useSyncExternalStore(
    session.subscribe,
    () => select(session.get()),
    () => select(session.initial),
  );
}
