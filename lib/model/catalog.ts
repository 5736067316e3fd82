import * as v from "valibot";
import { daySchema, timeSchema } from "./time";

const text = v.string();
const maybeText = v.nullable(text);

export const classSchema = v.object({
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
  type: v.picklist(["L", "T", "P"]),
  /** As written, typos too. */
  code: text,
  /** The legend's name, else the code. */
  subject: text,
  subjectId: text,
  /** Ranges are expanded; "A" is every A batch; empty is everyone. */
  batches: v.array(text),
  room: maybeText,
  teachers: v.array(text),
  elective: v.boolean(),
  /** What else the cell says, as typed: "w.e.f. 12/01/2027", "odd weeks". No date is worked out from it. */
  remark: v.optional(text),
  /** Its own course's, where that is not its subject's: a lab may be another course than its lecture. */
  fullCode: v.optional(maybeText),
  /** The document that names it, where its own sheet does not. */
  namedBy: v.optional(text),
  /** The id of the question about its course. A week drops it once that is answered. */
  question: v.optional(text),
  /** Lasts across revisions. Given when a sheet is published or dropped, not by the reader. */
  uid: v.optional(text),
  /** How often the class has changed under its uid. */
  revision: v.optional(v.number()),
});

/** What it takes to recognise a class in another revision. */
export const classFactsSchema = v.pick(classSchema, [
  "subjectId",
  "subject",
  "type",
  "day",
  "start",
  "end",
  "room",
  "teachers",
  "batches",
]);
export type ClassFacts = v.InferOutput<typeof classFactsSchema>;

export const noteSchema = v.object({
  /** The id of its cell; empty for a note on a week as a whole. */
  source: text,
  cell: maybeText,
  text,
  /** A guess goes with the classes that it doubts, or continues one; the other kinds stand in place of classes. */
  kind: v.picklist(["label", "struck", "guess", "unread"]),
  why: text,
  day: v.nullable(daySchema),
  start: v.nullable(timeSchema),
  /** Who it may concern, written like a class's batches. */
  batches: v.array(text),
  /** The reading is not in doubt: a sheet's own convention, or a slip with one possible reading. No week has it. */
  minor: v.optional(v.boolean()),
  /** Where a guess doubts only some of its cell's classes: those. */
  classIds: v.optional(v.array(text)),
  /** Where an unread cell names one elective: only weeks with that subject have the note. */
  subjectId: v.optional(text),
});

/** What a student ticks. An elective's lecture, tutorial and lab are one subject. */
const subjectSchema = v.object({
  /** What links hold: a code in capitals, without commas or spaces, the same in each revision. */
  id: text,
  /** Every code that means this subject: short, full, and as mistyped. */
  codes: v.array(text),
  fullCode: maybeText,
  /** Null where no legend names it. */
  name: maybeText,
  elective: v.boolean(),
  basket: maybeText,
});

/** A non-empty cell of the grid, between the time header and the legends. */
const sourceCellSchema = v.object({
  id: text,
  cell: maybeText,
  day: v.nullable(daySchema),
  /** Indexes into the catalog's slots; `slot` is null for a cell under no time. */
  slot: v.nullable(v.number()),
  span: v.number(),
  /** As in the file. */
  text,
  /** What a correction made of it. */
  retyped: maybeText,
});

/** A code that the documents leave to several courses, or to one that they do not make sure. */
export const courseQuestionSchema = v.object({
  id: text,
  subjectId: text,
  code: text,
  /** `answer` is what a link's `courses` holds. */
  candidates: v.array(v.object({ answer: text, fullCode: maybeText, name: text, from: text })),
});

/** Initials that the sheet's legend lacks, as another document names them for these subjects. */
const borrowedTeacherSchema = v.object({ initials: text, subjectIds: v.array(text), name: text, from: text });

/** Where a batch has fewer hours of a subject than the curriculum gives. */
const shortfallSchema = v.object({ batch: text, subjectId: text, why: text });

/** One sheet, as read. */
export const catalogSchema = v.object({
  engine: text,
  fileName: text,
  fileHash: text,
  sheet: text,
  title: text,
  term: maybeText,
  campus: maybeText,
  year: v.nullable(v.number()),
  /** In natural order. A bare letter stands for that letter's batches, where the sheet does not list them. */
  batches: v.array(text),
  /** Those of `batches` that are only a part of another, each with its batch: `{BCA11: "BCA1"}`. */
  labGroups: v.optional(v.record(text, text)),
  classes: v.array(classSchema),
  notes: v.array(noteSchema),
  subjects: v.array(subjectSchema),
  /** Initials, in capitals, to full names. */
  teachers: v.record(text, text),
  slots: v.array(v.object({ start: timeSchema, end: timeSchema })),
  cells: v.array(sourceCellSchema),
  /** These three come from the rest of the term's documents, not from the reader. */
  questions: v.optional(v.array(courseQuestionSchema)),
  borrowedTeachers: v.optional(v.array(borrowedTeacherSchema)),
  shortfalls: v.optional(v.array(shortfallSchema)),
});

/** Every grid cell whose text is `text`, white space aside, is read as `replacement`. */
export const correctionSchema = v.object({ text, replacement: text });

export type Class = v.InferOutput<typeof classSchema>;
export type Note = v.InferOutput<typeof noteSchema>;
export type SourceCell = v.InferOutput<typeof sourceCellSchema>;
export type Catalog = v.InferOutput<typeof catalogSchema>;
export type Subject = v.InferOutput<typeof subjectSchema>;
export type CourseQuestion = v.InferOutput<typeof courseQuestionSchema>;
export type BorrowedTeacher = v.InferOutput<typeof borrowedTeacherSchema>;
export type Shortfall = v.InferOutput<typeof shortfallSchema>;
export type Correction = v.InferOutput<typeof correctionSchema>;

/** Whether a student should check this class against the sheet because of this note. */
export function doubtsClass({ kind, minor, source, classIds }: Note, item: Class): boolean {
  return kind === "guess" && !minor && source === item.source && (classIds?.includes(item.id) ?? true);
}

/** Who the initials are in this class, and the document that says so where the sheet's legend does not. */
export function teacherOf(
  { teachers, borrowedTeachers }: Catalog,
  { subjectId }: Class,
  typed: string,
): { name: string; from?: string } | undefined {
  const initials = typed.toUpperCase();
  const name = teachers[initials];
  if (name) return { name };
  return borrowedTeachers?.find((each) => each.initials === initials && each.subjectIds.includes(subjectId));
}

/** The reader ends a name that it is unsure of with (?). */
export const isDoubtfulName = (name: string): boolean => name.endsWith("(?)");

/** Whether the student's own name for the subject is better than the sheet's. */
export const wantsName = ({ subject, code }: Class): boolean => subject === code || isDoubtfulName(subject);
