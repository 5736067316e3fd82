// Shared with the inline script, so it may import types alone.
import type { Saved, Settings } from "@/lib/model/stored";

/** The week's page as React last rendered it. On a slow phone it shows a second sooner than React could. */
export interface Paint {
  /** Its `paintKey`. Once that has changed, on any page or in any tab, it is not used. */
  of: string;
  /** The URLs at which it was shown. */
  queries: string[];
  /** The dates on which the week looks like this. */
  from: string;
  to: string;
  html: string;
}

/** All that the week's page is rendered from. A store that was never written may be left out. */
export function paintKey(
  { mine, week, dates = [] }: Partial<Pick<Saved, "mine" | "week" | "dates">>,
  { clock = 12, dismissed = [] }: Partial<Settings>,
): string {
  const { version, dates: published } = week?.base ?? {};
  return JSON.stringify([
    process.env.SOURCE_HASH,
    mine?.id,
    mine?.link,
    mine?.edits,
    version,
    published,
    dates,
    clock,
    dismissed,
    Boolean(week?.lastSeen),
  ]);
}
