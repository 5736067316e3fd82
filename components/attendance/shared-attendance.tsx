// A page has up to forty cards and no parent that may load this code. So the first card that is mounted counts the
// term, and every card reads its result.
import { useId, useLayoutEffect, useSyncExternalStore, type ReactNode } from "react";
import { createSignal } from "@/lib/common/signal";
import { useAttendance, type TermAttendance } from "./use-attendance";

const readers = createSignal<string[]>([]);
const counted = createSignal<TermAttendance | null>(null);

function Counter() {
  const { attendance } = useAttendance();
  // Before the paint, so that no card shows the figures of the week before.
  useLayoutEffect(() => counted.set(attendance), [attendance]);
  return null;
}

/** Renders nothing until the term is counted. */
export function SharedAttendance({ children }: { children: (attendance: TermAttendance) => ReactNode }) {
  const id = useId();
  useLayoutEffect(() => {
    readers.set([...readers.get(), id]);
    return () => readers.set(readers.get().filter((other) => other !== id));
  }, [id]);
  const isFirst = useSyncExternalStore(readers.subscribe, () => readers.get()[0] === id);
  const attendance = useSyncExternalStore(counted.subscribe, counted.get);
  return (
    <>
      {isFirst && <Counter />}
      {attendance && children(attendance)}
    </>
  );
}
