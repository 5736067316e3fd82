import { useSyncExternalStore } from "react";
import type { Readable } from "@/lib/common/signal";

/** The current value of a store or a signal. */
export function useReadable<Value>(source: Readable<Value>): Value {
  return useSyncExternalStore(source.subscribe, source.get, () => source.initial);
}
