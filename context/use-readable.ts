import { useSyncExternalStore } from "react";
import type { Readable } from "@/lib/common/signal";
import type { Settings } from "@/lib/model/settings";
import type { Session } from "@/lib/student/session/session";
import { session } from "@/lib/student/tab/dispatch";

/** One part of the session, such as the configs. `select` must give a stored value, not a new object. */
export function useSession<Value>(select: (session: Session) => Value): Value {
  return useSyncExternalStore(
    session.subscribe,
    () => select(session.get()),
    () => select(session.initial),
  );
}

export function useSettings(): Settings {
  return useSession(({ settings }) => settings);
}

/** The current value of a store or a signal. */
export function useReadable<Value>(source: Readable<Value>): Value {
  return useSyncExternalStore(source.subscribe, source.get, () => source.initial);
}
