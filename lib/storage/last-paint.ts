import * as z from "zod/mini";
import { defineFormat } from "@/lib/common/format";
import { defineStore } from "./store";
import { mineStore, ownDatesStore, settingsStore, weekStore } from "./stores";

// The link as it was shared, and as the app writes it, with room to spare.
const MAX_QUERIES = 4;

const paintSchema = z.object({
  /** All that it was rendered from. Once that has changed, on any page or in any tab, it is not used. */
  of: z.string(),
  /** The URLs at which it was shown. */
  queries: z.array(z.string()),
  /** The dates on which the week looks like this. */
  from: z.string(),
  to: z.string(),
  html: z.string(),
});
type Paint = z.infer<typeof paintSchema>;

/** The week's page as React last rendered it. On a slow phone it shows a second sooner than React could. */
export const lastPaintStore = defineStore({
  name: "last-paint",
  format: defineFormat(z.nullable(paintSchema)),
  initial: null,
  expendable: true,
});

/** BEFORE_PAINT_SCRIPT works out the same from storage. */
export function paintedState(): string {
  const { link, edits } = mineStore.get();
  const { base } = weekStore.get();
  const { clock } = settingsStore.get();
  return JSON.stringify([
    process.env.BUILT_AT,
    link,
    edits,
    base?.version,
    base?.dates,
    ownDatesStore.get(),
    clock,
  ]);
}

export function saveLastPaint(search: string, shown: Omit<Paint, "queries">): void {
  lastPaintStore.update((old) => {
    const known = old?.of === shown.of ? old.queries : [];
    const queries = [...new Set([...known, new URLSearchParams(search).toString()])].slice(-MAX_QUERIES);
    const unchanged = old?.html === shown.html && old.to === shown.to && String(known) === String(queries);
    return unchanged && known.length > 0 ? old : { ...shown, queries };
  });
}
