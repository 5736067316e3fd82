import * as z from "zod/mini";
import { daySchema, timeSchema } from "./time";

const text = z.string();
const maybeText = z.nullable(text);

export const classSchema = z.object({
  /** Unique in its catalog; plans refer to it. It does not last across revisions. */
  id: text,
  /** The id of the source cell. */
  source: text,
  /** The source's address, such as "C5", where the file has addresses. */
  cell: maybeText,
  text,
  day: daySchema,
  start: timeSchema,
  end: timeSchema,
  type: z.enum(["L", "T", "P"]),
  /** As written, typos too. */
  code: text,
  /** The legend's name, else the code. */
  subject: text,
  subjectId: text,
  /** Ranges are expanded; "A" is every A batch; empty is everyone. */
  batches: z.array(text),
  room: maybeText,
  teachers: z.array(text),
  elective: z.boolean(),
  /** What else the cell says, as typed: "w.e.f. 12/01/2027", "odd weeks". No date is worked out from it. */
  remark: z.optional(text),
  /** Lasts across revisions. Given when a sheet is published or dropped, not by the reader. */
  uid: z.optional(text),
  /** How often the class has changed under its uid. */
  revision: z.optional(z.number()),
});

/** What it takes to recognise a class in another revision. */
export const classFactsSchema = z.pick(classSchema, {
  subjectId: true,
  subject: true,
  type: true,
  day: true,
  start: true,
  end: true,
  room: true,
  teachers: true,
  batches: true,
});
export type ClassFacts = z.infer<typeof classFactsSchema>;

export const noteSchema = z.object({
  /** The id of its cell; empty for a note on a week as a whole. */
  source: text,
  cell: maybeText,
  text,
  /** A guess goes with the classes that it doubts, or continues one; the other kinds stand in place of classes. */
  kind: z.enum(["label", "struck", "guess", "unread"]),
  why: text,
  day: z.nullable(daySchema),
  start: z.nullable(timeSchema),
  /** Who it may concern, written like a class's batches. */
  batches: z.array(text),
  /** The reading is not in doubt: a sheet's own convention, or a slip with one possible reading. No week has it. */
  minor: z.optional(z.boolean()),
  /** Where a guess doubts only some of its cell's classes: those. */
  classIds: z.optional(z.array(text)),
  /** Where an unread cell names one elective: only weeks with that subject have the note. */
  subjectId: z.optional(text),
});

/** What a student ticks. An elective's lecture, tutorial and lab are one subject. */
const subjectSchema = z.object({
  /** What links hold: a code in capitals, without commas or spaces, the same in each revision. */
  id: text,
  /** Every code that means this subject: short, full, and as mistyped. */
  codes: z.array(text),
  fullCode: maybeText,
  /** Null where no legend names it. */
  name: maybeText,
  elective: z.boolean(),
  basket: maybeText,
});

/** A non-empty cell of the grid, between the time header and the legends. */
const sourceCellSchema = z.object({
  id: text,
  cell: maybeText,
  day: z.nullable(daySchema),
  /** Indexes into the catalog's slots; `slot` is null for a cell under no time. */
  slot: z.nullable(z.number()),
  span: z.number(),
  /** As in the file. */
  text,
  /** What a correction made of it. */
  retyped: maybeText,
});

/** One sheet, as read. */
export const catalogSchema = z.object({
  engine: text,
  fileName: text,
  fileHash: text,
  sheet: text,
  title: text,
  term: maybeText,
  campus: maybeText,
  year: z.nullable(z.number()),
  /** In natural order. A bare letter stands for that letter's batches, where the sheet does not list them. */
  batches: z.array(text),
  /** Those of `batches` that are only a part of another, each with its batch: `{BCA11: "BCA1"}`. */
  labGroups: z.optional(z.record(text, text)),
  classes: z.array(classSchema),
  notes: z.array(noteSchema),
  subjects: z.array(subjectSchema),
  /** Initials, in capitals, to full names. */
  teachers: z.record(text, text),
  slots: z.array(z.object({ start: timeSchema, end: timeSchema })),
  cells: z.array(sourceCellSchema),
});

/** Every grid cell whose text is `text`, white space aside, is read as `replacement`. */
export const correctionSchema = z.object({ text, replacement: text });

export type Class = z.infer<typeof classSchema>;
export type Note = z.infer<typeof noteSchema>;
export type SourceCell = z.infer<typeof sourceCellSchema>;
export type Catalog = z.infer<typeof catalogSchema>;
export type Correction = z.infer<typeof correctionSchema>;

/** Whether a student should check this class against the sheet because of this note. */
export function doubtsClass({ kind, minor, source, classIds }: Note, item: Class): boolean {
  return kind === "guess" && !minor && source === item.source && (classIds?.includes(item.id) ?? true);
}

/** The reader ends a name that it is unsure of with (?). */
export const isDoubtfulName = (name: string): boolean => name.endsWith("(?)");

/** Whether the student's own name for the subject is better than the sheet's. */
export const wantsName = ({ subject, code }: Class): boolean => subject === code || isDoubtfulName(subject);
