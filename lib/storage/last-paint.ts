import * as z from "zod/mini";
import { defineFormat } from "./format";
import { defineStore } from "./store";
import { mineStore, weekStore } from "./stores";

const lastPaintSchema = z.nullable(
  z.object({
    /** The schedule that it shows. Once that has changed, on any page or in any tab, the paint is not used. */
    of: z.string(),
    query: z.string(),
    html: z.string(),
  }),
);

/** The week's page as React last rendered it. On a slow phone it shows a second sooner than React could. */
export const lastPaintStore = defineStore({
  name: "last-paint",
  format: defineFormat(lastPaintSchema),
  initial: null,
  expendable: true,
});

export function saveLastPaint(search: string, html: string): void {
  const { link, edits } = mineStore.get();
  const of = JSON.stringify([link, edits, weekStore.get().base?.version]);
  const paint = { of, query: new URLSearchParams(search).toString(), html };
  lastPaintStore.update((old) => (JSON.stringify(old) === JSON.stringify(paint) ? old : paint));
}
