import fc from "fast-check";
import { lesson } from "./dated-fixtures";

/** `klass("Maths", "Monday 09:00")`: a fifty-minute lecture whose code is its name. */
export function klass(subject, slot, fields = {}) {
  const [day, start] = slot.split(" ");
  const id = `${subject} ${slot}`;
  return lesson(subject, {
    id,
    source: id,
    code: subject.toUpperCase(),
    day,
    start,
    end: `${start.slice(0, 3)}50`,
    ...fields,
  }).origin;
}

export function baseOf(link, classes, fields = {}) {
  const week = { classes, notes: [], unknownCodes: [] };
  return {
    link,
    origin: "published",
    sample: false,
    version: "1",
    week,
    hasElectives: false,
    dates: null,
    ...fields,
  };
}

const AWKWARD = [
  ",",
  "%",
  "%2C",
  "%25",
  "+",
  "&",
  "#",
  "=",
  " ",
  '"',
  "\\",
  "\n",
  "हिन्दी",
  "🎉",
  "<b>&amp;</b>",
  "__proto__",
];

export const anyText = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary", minLength: 1, maxLength: 4 })), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => parts.join(""));

/** Edits with this text in every place that takes the student's own. */
export function editsWith(text) {
  const { subjectId, type, day, start, end } = klass("Maths", "Monday 09:00");
  const was = { subjectId, subject: text, type, day, start, end, room: text, teachers: [text], batches: [] };
  return {
    classes: [{ id: "a", uid: null, was, siblings: [], changes: { name: text, note: text }, deleted: false }],
    events: [
      { id: "b", name: text, start, end, room: text, color: "sky", note: text, repeat: { kind: "daily" } },
    ],
    names: [{ id: text, name: text }],
    dated: [
      {
        id: "c",
        uid: null,
        was,
        siblings: [],
        kind: "changed",
        date: "2026-01-12",
        changes: { room: text, note: text },
      },
    ],
  };
}
