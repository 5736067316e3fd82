import { useEffect, useState } from "react";
import { toast } from "@/lib/student/tab/toast";

/** What was typed and not saved, for as long as the page is open. */
const drafts = new Map<string, unknown>();

export interface Draft<Values> {
  values: Values;
  set: (change: Partial<Values>) => void;
  /** The form opened on what was typed earlier. */
  isResumed: boolean;
  /** Call it on saving too. */
  discard: () => void;
}

/** A form's values, which outlive a tap outside its dialog. They come back where it opens on the same `initial`. */
export function useDraft<Values>(form: string, initial: Values): Draft<Values> {
  const [key] = useState(() => form + JSON.stringify(initial));
  const [values, setValues] = useState(() => (drafts.get(key) as Values | undefined) ?? initial);
  const [isResumed, setResumed] = useState(() => drafts.has(key));
  useEffect(
    () => () => {
      if (drafts.has(key)) toast("Not saved. What you typed is still in the form.");
    },
    [key],
  );
  return {
    values,
    isResumed,
    set(change) {
      drafts.set(key, { ...values, ...change });
      setValues({ ...values, ...change });
    },
    discard() {
      drafts.delete(key);
      setValues(initial);
      setResumed(false);
    },
  };
}
