"use client";

import { useServerInsertedHTML } from "next/navigation";
import { useRef } from "react";

// Only the development server takes the file itself, so that a change to it shows at once.
if (process.env.NODE_ENV === "development") void import("./globals.css");

/**
 * Writes the styles into the page's head, once. A separate stylesheet would cost a first visit a round trip, and
 * Next's own inlining repeats them twice in each page's payload, which doubles its HTML.
 */
export function Styles() {
  const written = useRef(false);
  useServerInsertedHTML(() => {
    // The test of `window` keeps the text out of the browser's bundle.
    const styles = typeof window === "undefined" && !written.current && process.env.INLINE_STYLES;
    written.current = true;
    return styles ? <style dangerouslySetInnerHTML={{ __html: styles }} /> : null;
  });
  return null;
}
