// Shared with the inline script, so it may import types alone.
import type { Saved, Settings } from "@/lib/model/stored";

/** Where to go: "Next · tomorrow", "Physics · Lecture", "G5", "9:00 am". */
export interface Answer extends Record<"when" | "what" | "place" | "time", string> {
  isLong: boolean;
}

/** An answer, and the minutes in India for which it is right: from "2026-01-20T09:16" until before "2026-01-20T10:00". */
export type AnswerAhead = Answer & Record<"from" | "until", string>;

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
  /** The one in `html` is out of date within the hour. */
  answers?: AnswerAhead[];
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
