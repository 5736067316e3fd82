import * as z from "zod/mini";
import { classRefSchema, dateChangeSchema } from "./date-change";
import { COLORS, customEventSchema, ENTRY_TYPES } from "./entry";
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
  ...classRefSchema.shape,
  /** Only what the student changed, so that a revision's other changes come through. */
  changes: z.partial(fieldsSchema),
  deleted: z.boolean(),
});

export const editsSchema = z.object({
  classes: z.array(classEditSchema),
  events: z.array(customEventSchema),
  /** Names that the student gave to subjects, by subject id. */
  names: z.array(z.object({ id: z.string(), name: z.string() })),
  /** Changes to single dates, and extra classes. */
  dated: z.array(dateChangeSchema),
});

export type ClassFields = z.infer<typeof fieldsSchema>;
export type ClassEdit = z.infer<typeof classEditSchema>;
export type Edits = z.infer<typeof editsSchema>;

export const NO_EDITS: Edits = { classes: [], events: [], names: [], dated: [] };

export function countEdits(edits: Edits): number {
  return edits.classes.length + edits.events.length + edits.names.length + edits.dated.length;
}
