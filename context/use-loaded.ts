import { useEffect, useEffectEvent, useMemo, useState } from "react";
import { messageOf } from "@/lib/common/words";

export interface Loaded<Value> {
  /** Null until the load for this very key is done. */
  value: Value | null;
  error: string | null;
  retry: () => void;
}

/** Loads again whenever the key changes, and ignores answers to earlier keys. A null key loads nothing. */
export function useLoaded<Value>(key: string | null, load: () => Promise<Value>): Loaded<Value> {
  const [attempt, setAttempt] = useState(0);
  const [result, setResult] = useState<{ key: string; attempt: number; value?: Value; error?: string }>();
  const start = useEffectEvent(load);

  useEffect(() => {
    if (key === null) return;
    let wanted = true;
    start().then(
      (value) => wanted && setResult({ key, attempt, value }),
      (error: unknown) => wanted && setResult({ key, attempt, error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [key, attempt]);

  const current = result?.key === key && result.attempt === attempt ? result : undefined;
  const failed = current?.error !== undefined;
  useEffect(() => {
    if (!failed) return;
    const again = () => setAttempt((count) => count + 1);
    window.addEventListener("online", again);
    return () => window.removeEventListener("online", again);
  }, [failed]);

  return useMemo(
    () => ({
      value: current?.value ?? null,
      error: current?.error ?? null,
      retry: () => setAttempt((count) => count + 1),
    }),
    [current],
  );
}
