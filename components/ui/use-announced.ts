import { useEffect } from "react";
import { announce } from "@/lib/student/tab/dispatch";

/** Has screen readers say the text whenever it changes. */
export function useAnnounced(text: string | null): void {
  useEffect(() => {
    if (text !== null) announce(text);
  }, [text]);
}
