import * as z from "zod/mini";
import { hoursSchema, knownRoomSchema } from "./evidence";
import { dateSchema, daySchema, timeSchema } from "./time";

const sectionSchema = z.object({
  /** What links hold: short, without commas or spaces, and built to outlast a revision. Unique in the plan, but for lab groups. */
  id: z.string(),
  label: z.string(),
  classIds: z.array(z.string()),
  /** Set where a student stays with one teacher: picking "AB" for the lectures picks "AB" for the tutorials too. */
  teacher: z.optional(z.string()),
});

/** Groups that could each be the student's, who usually attends one. */
const sectionChoiceSchema = z.object({
  type: z.enum(["L", "T", "P"]),
  sections: z.array(sectionSchema),
  /** The sections are the batch's lab groups. Every such choice has the same ids, so one answer settles all. */
  labGroups: z.optional(z.boolean()),
});

const offerSchema = z.object({
  subjectId: z.string(),
  /** Core comes unasked; an elective is open to the batch; any other subject can still be added by hand. */
  role: z.enum(["core", "elective", "other"]),
  /** An elective's group, as students read it: "DE-1", "Humanities elective". */
  basket: z.nullable(z.string()),
  /** What links and corrections call that group, where it is not `basket`. */
  basketId: z.optional(z.string()),
  /** Few students take anything from that group, as with a minor. */
  optional: z.optional(z.boolean()),
  /** By class id: all the rooms of a lab that the sheet types once for each. */
  rooms: z.optional(z.record(z.string(), z.string())),
  /** What taking the subject brings in any case. */
  classIds: z.array(z.string()),
  choices: z.array(sectionChoiceSchema),
  /** What the subject seems to lack for this batch, as a sentence. */
  incomplete: z.optional(z.string()),
});

/** What a creator gives for one batch: an offer for each subject of the sheet. */
export const planSchema = z.object({
  /** Null where the sheet names no batches. */
  batch: z.nullable(z.string()),
  offers: z.array(offerSchema),
  /** Source cells that no class came from, and that may be this batch's. */
  unreadSources: z.array(z.string()),
  /** What the core week seems to lack beside those of the other batches, as a sentence. */
  incomplete: z.optional(z.string()),
});

export type Section = z.infer<typeof sectionSchema>;
export type SectionChoice = z.infer<typeof sectionChoiceSchema>;
export type Offer = z.infer<typeof offerSchema>;
export type Plan = z.infer<typeof planSchema>;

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
  /** What else the cell says, as typed: "w.e.f. 12/01/2027", "odd weeks". */
  remark: z.optional(text),
  /** The first and last day on which it is held, where its remark says so. */
  firstDate: z.optional(dateSchema),
  lastDate: z.optional(dateSchema),
  /** It is held every other week. The sheet does not say which week is the first. */
  weeks: z.optional(z.enum(["odd", "even"])),
  /** Where its room is, by the list of rooms: "Multimedia Lab, ABB-III, 2nd floor". */
  place: z.optional(text),
  /** Its own course's, where that is not its subject's: a lab may be another course than its lecture. */
  fullCode: z.optional(maybeText),
  /** The document that names it, where its own sheet does not. */
  namedBy: z.optional(text),
  /** The id of the question about its course. A week drops it once that is answered. */
  question: z.optional(text),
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
  /** Of a core subject: the batches that take it, by their hours a week. */
  takers: z.optional(z.array(z.object({ batches: z.array(text), hours: hoursSchema }))),
  /** Where the legend gives its code two names: the one that each teacher teaches. */
  namesByTeacher: z.optional(z.record(text, text)),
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

/** A code that the documents leave to several courses, or to one that they do not make sure. */
export const courseQuestionSchema = z.object({
  id: text,
  subjectId: text,
  code: text,
  /** `answer` is what a link's `courses` holds. Picking `teacher`'s section gives that answer too. */
  candidates: z.array(
    z.object({ answer: text, fullCode: maybeText, name: text, from: text, teacher: z.optional(text) }),
  ),
});

/** Initials that the sheet's legend lacks, as another document names them for these subjects. */
const borrowedTeacherSchema = z.object({ initials: text, subjectIds: z.array(text), name: text, from: text });

/** Where a batch has fewer hours of a subject than the curriculum gives. */
const shortfallSchema = z.object({ batch: text, subjectId: text, why: text });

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
  /** What a list of rooms says of this sheet's rooms, each under its `roomKey`. */
  places: z.optional(z.record(text, knownRoomSchema)),
  slots: z.array(z.object({ start: timeSchema, end: timeSchema })),
  cells: z.array(sourceCellSchema),
  /** These three come from the rest of the term's documents, not from the reader. */
  questions: z.optional(z.array(courseQuestionSchema)),
  borrowedTeachers: z.optional(z.array(borrowedTeacherSchema)),
  shortfalls: z.optional(z.array(shortfallSchema)),
});

/**
 * Every grid cell whose text is `text`, white space aside, is read as `replacement`. With a `kind`, `text` is a
 * code, a teacher or a room to read as another, or the id of a subject that gets a name or a group.
 */
export const correctionSchema = z.object({
  kind: z.optional(z.enum(["name", "labName", "code", "teacher", "room", "group"])),
  text,
  replacement: text,
});

export type Class = z.infer<typeof classSchema>;
export type Note = z.infer<typeof noteSchema>;
export type SourceCell = z.infer<typeof sourceCellSchema>;
export type Catalog = z.infer<typeof catalogSchema>;
export type Subject = z.infer<typeof subjectSchema>;
export type CourseQuestion = z.infer<typeof courseQuestionSchema>;
export type BorrowedTeacher = z.infer<typeof borrowedTeacherSchema>;
export type Shortfall = z.infer<typeof shortfallSchema>;
export type Correction = z.infer<typeof correctionSchema>;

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

/** What the engine puts in `namedBy` for a name that was given on the review page. */
export const BY_CORRECTION = "a correction";

/** Whether the student's own name for the subject is better than the sheet's. */
export const wantsName = ({ subject, code }: Class): boolean => subject === code || isDoubtfulName(subject);
