import * as z from "zod/mini";
import { defineStore } from "@/lib/student/storage/store";
import { LAST_PAINT } from "@/lib/student/storage/versions";
import type { Paint } from "./paint";

// The link as it was shared, and as the app writes it, with room to spare.
const MAX_QUERIES = 4;

const text = z.string();
const answer = z.object({
  when: text,
  what: text,
  place: text,
  time: text,
  isLong: z.boolean(),
  from: text,
  until: text,
});

export const lastPaintStore = defineStore<Paint | null>({
  ...LAST_PAINT,
  schema: z.nullable(
    z.object({
      of: text,
      queries: z.array(text),
      from: text,
      to: text,
      html: text,
      answers: z.optional(z.array(answer)),
    }),
  ),
  initial: null,
  expendable: true,
});

export function saveLastPaint(search: string, shown: Omit<Paint, "queries">): void {
  lastPaintStore.update((old) => {
    const known = old?.of === shown.of ? old.queries : [];
    const queries = [...new Set([...known, new URLSearchParams(search).toString()])].slice(-MAX_QUERIES);
    const unchanged = old?.html === shown.html && old.to === shown.to && String(known) === String(queries);
    return unchanged && known.length > 0 ? old : { ...shown, queries };
  });
}
