"use client";

import { usePathname, useServerInsertedHTML } from "next/navigation";
import { useRef } from "react";
import { BASE_PATH, pageOf } from "@/lib/common/host";

// Only the development server takes the file itself, so that a change to it shows at once.
if (process.env.NODE_ENV === "development") void import("./globals.css");

/**
 * Writes the styles into the week's page, where a separate file would cost a shared link a round trip. Next's own
 * inlining would repeat them twice in the payload. Other pages link to the file, or the offline copy would fetch
 * the same 14 kB with each of them.
 */
export function Styles() {
  const written = useRef(false);
  const isWeek = pageOf(usePathname()) === "/";
  useServerInsertedHTML(() => {
    // The test of `window` keeps the text out of the browser's bundle.
    const styles = typeof window === "undefined" && !written.current && process.env.INLINE_STYLES;
    written.current = true;
    if (!styles) return null;
    if (isWeek) return <style dangerouslySetInnerHTML={{ __html: styles }} />;
    return <link rel="stylesheet" href={`${BASE_PATH}/styles.css?v=${process.env.SOURCE_HASH}`} />;
  });
  return null;
}
