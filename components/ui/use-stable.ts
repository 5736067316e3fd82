import { useCallback, useLayoutEffect, useRef } from "react";

/** A handler that keeps its identity and runs the latest render's code, for a memoised child. */
export function useStable<Args extends unknown[]>(handler: (...args: Args) => void): (...args: Args) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((...args) => latest.current(...args), []);
}
