import * as v from "valibot";

const text = v.string();

const knownCourseSchema = v.object({
  /** In capitals: full, short and slot codes. */
  codes: v.array(text),
  name: text,
  semesters: v.optional(v.array(v.number())),
  /** Hours a week, by type of class. */
  hours: v.optional(v.object({ L: v.number(), T: v.number(), P: v.number() })),
  /** As a timetable offers it. Other documents do not say. */
  elective: v.optional(v.boolean()),
});

const knownTeacherSchema = v.object({
  initials: text,
  name: text,
  /** As subject codes spell them, such as "MA"; empty where that is not known. */
  departments: v.array(text),
});

/** All that one document says of courses and teachers. Nothing else of a list is kept, so no contact detail is. */
export const evidenceSchema = v.object({
  kind: v.picklist(["curriculum", "electives", "faculty", "timetable", "exams"]),
  /** What to call it when a name is traced to it: a list's file name, or a sheet's place. */
  label: text,
  /** Null where it names none; it then serves every term. */
  term: v.nullable(text),
  /** Null where it names neither a sector nor a programme. */
  campus: v.nullable(text),
  /** Of a curriculum: the first intake that it holds for, such as 2024. */
  since: v.optional(v.number()),
  courses: v.array(knownCourseSchema),
  teachers: v.array(knownTeacherSchema),
});

/** A faculty list, an elective list or a curriculum. A newer one with its `id` replaces it. */
export const listSchema = v.object({ id: text, ...evidenceSchema.entries });

export const namesSchema = v.object({ documents: v.array(evidenceSchema) });

export type KnownCourse = v.InferOutput<typeof knownCourseSchema>;
export type KnownTeacher = v.InferOutput<typeof knownTeacherSchema>;
export type Evidence = v.InferOutput<typeof evidenceSchema>;
export type List = v.InferOutput<typeof listSchema>;
