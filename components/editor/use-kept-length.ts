import { useState } from "react";
import type { Span } from "@/lib/model/time";
import { typedLength, withStart } from "@/lib/schedule/edits/editor-values";

/** For a form with a start and an end. Gives the change to make when either is typed: a new start keeps the length. */
export function useKeptLength(span: Span): (field: keyof Span, time: string) => Partial<Span> {
  // A start passes through other values as it is typed: none at all, or 11 pm, which would cut a lab short.
  const [kept, setKept] = useState<number | null>(null);
  return (field, time) => {
    const length = field === "start" ? (kept ?? typedLength(span)) : null;
    setKept(length);
    return field === "start" ? withStart(time, length) : { end: time };
  };
}
