import * as z from "zod/mini";
import { COLORS, customEventSchema, ENTRY_TYPES } from "./entry";
import { markSchema } from "./reconcile";
import { daySchema, timeSchema } from "./time";

const fieldsSchema = z.object({
  name: z.string(),
  type: z.enum(ENTRY_TYPES),
  room: z.nullable(z.string()),
  day: daySchema,
  start: timeSchema,
  end: timeSchema,
  color: z.enum(COLORS),
  note: z.string(),
});

const classEditSchema = z.object({
  id: z.string(),
  uid: z.nullable(z.string()),
  was: markSchema,
  /** The week's other classes of that subject and type, without which a lone survivor would pass for this one. */
  siblings: z.array(markSchema),
  /** Only what the student changed, so that a revision's other changes come through. */
  changes: z.partial(fieldsSchema),
  deleted: z.boolean(),
});

export const editsSchema = z.object({
  classes: z.array(classEditSchema),
  events: z.array(customEventSchema),
  /** Names that the student gave to subjects, by subject id. */
  names: z.array(z.object({ id: z.string(), name: z.string() })),
});

export type ClassFields = z.infer<typeof fieldsSchema>;
export type ClassEdit = z.infer<typeof classEditSchema>;
export type Edits = z.infer<typeof editsSchema>;

export const NO_EDITS: Edits = { classes: [], events: [], names: [] };

export function countEdits(edits: Edits): number {
  return edits.classes.length + edits.events.length + edits.names.length;
}

export function sameEdits(a: Edits, b: Edits): boolean {
  // Parsing puts the keys in one order.
  return JSON.stringify(editsSchema.parse(a)) === JSON.stringify(editsSchema.parse(b));
}

export function upsert<Item extends { id: string }>(items: readonly Item[], item: Item): Item[] {
  const known = items.some(({ id }) => id === item.id);
  return known ? items.map((other) => (other.id === item.id ? item : other)) : [...items, item];
}

export function withoutId<Item extends { id: string }>(items: readonly Item[], id: string): Item[] {
  return items.filter((item) => item.id !== id);
}

/** Does to `current` what turned `from` into `to`, and leaves the rest, such as another tab's edits, alone. */
export function replayEdits(current: Edits, from: Edits, to: Edits): Edits {
  function replay<Item extends { id: string }>(now: Item[], before: Item[], after: Item[]): Item[] {
    const untouched = new Set(before.map((item) => JSON.stringify(item)));
    const gone = before.filter(({ id }) => !after.some((item) => item.id === id));
    const kept = now.filter(({ id }) => !gone.some((item) => item.id === id));
    return after.filter((item) => !untouched.has(JSON.stringify(item))).reduce(upsert, kept);
  }
  return {
    classes: replay(current.classes, from.classes, to.classes),
    events: replay(current.events, from.events, to.events),
    names: replay(current.names, from.names, to.names),
  };
}
