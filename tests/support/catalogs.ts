import fc from "fast-check";
import { DAYS, toTime } from "@/lib/model/time";

/** A catalog of these classes, with a subject for each of their ids. */
export function catalogOf(classes, fields = {}) {
  const subjects = [...new Set(classes.map(({ subjectId }) => subjectId))].map((id) => ({
    id,
    codes: [id],
    fullCode: null,
    name: null,
  }));
  return { classes, subjects, batches: [], notes: [], teachers: {}, ...fields };
}

/** Between 07:00 and 21:00, on a grid of ten minutes, so that slots often touch. */
export const slotOn = (days = DAYS) =>
  fc
    .tuple(fc.constantFrom(...days), fc.integer({ min: 42, max: 108 }), fc.integer({ min: 1, max: 18 }))
    .map(([day, start, length]) => ({ day, start: toTime(start * 10), end: toTime((start + length) * 10) }));

export const isBusy = (slots, day, minute) =>
  slots.some((slot) => slot.day === day && slot.start <= toTime(minute) && toTime(minute) < slot.end);
