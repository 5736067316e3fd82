import * as v from "valibot";
import { classRefSchema, dateChangeSchema } from "./date-change";
import { COLORS, customEventSchema, ENTRY_TYPES } from "./entry";
import { daySchema, timeSchema } from "./time";

const fieldsSchema = v.object({
  name: v.string(),
  type: v.picklist(ENTRY_TYPES),
  room: v.nullable(v.string()),
  day: daySchema,
  start: timeSchema,
  end: timeSchema,
  color: v.picklist(COLORS),
  note: v.string(),
});

const classEditSchema = v.object({
  id: v.string(),
  ...classRefSchema.entries,
  /** Only what the student changed, so that a revision's other changes come through. */
  changes: v.partial(fieldsSchema),
  deleted: v.boolean(),
});

export const editsSchema = v.object({
  classes: v.array(classEditSchema),
  events: v.array(customEventSchema),
  /** Names that the student gave to subjects, by subject id. */
  names: v.array(v.object({ id: v.string(), name: v.string() })),
  /** Changes to single dates, and extra classes. */
  dated: v.array(dateChangeSchema),
});

export type ClassFields = v.InferOutput<typeof fieldsSchema>;
export type ClassEdit = v.InferOutput<typeof classEditSchema>;
export type Edits = v.InferOutput<typeof editsSchema>;

export const NO_EDITS: Edits = { classes: [], events: [], names: [], dated: [] };

export function countEdits(edits: Edits): number {
  return edits.classes.length + edits.events.length + edits.names.length + edits.dated.length;
}
