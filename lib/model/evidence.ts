import * as z from "zod/mini";

const text = z.string();

export const hoursSchema = z.object({ L: z.number(), T: z.number(), P: z.number() });

const knownCourseSchema = z.object({
  /** In capitals: full, short and slot codes. */
  codes: z.array(text),
  name: text,
  semesters: z.optional(z.array(z.number())),
  /** Hours a week, by type of class. */
  hours: z.optional(hoursSchema),
  /** As a timetable offers it. Other documents do not say. */
  elective: z.optional(z.boolean()),
  /** A person gave this name on the review page. */
  corrected: z.optional(z.boolean()),
});

const knownTeacherSchema = z.object({
  initials: text,
  name: text,
  /** As subject codes spell them, such as "MA"; empty where that is not known. */
  departments: z.array(text),
});

export const knownRoomSchema = z.object({
  /** As timetables write it: "MML". */
  code: text,
  name: z.optional(text),
  /** Its building and floor: "ABB-I, 2nd floor". Empty where the list gives neither. */
  where: text,
});

/** All that one document says of courses, teachers and rooms. Nothing else of a list is kept, so no contact detail is. */
export const evidenceSchema = z.object({
  kind: z.enum(["curriculum", "electives", "faculty", "rooms", "timetable", "exams"]),
  /** What to call it when a name is traced to it: a list's file name, or a sheet's place. */
  label: text,
  /** Null where it names none; it then serves every term. */
  term: z.nullable(text),
  /** Null where it names neither a sector nor a programme. */
  campus: z.nullable(text),
  /** Of a curriculum: the first intake that it holds for, such as 2024. */
  since: z.optional(z.number()),
  courses: z.array(knownCourseSchema),
  teachers: z.array(knownTeacherSchema),
  rooms: z.optional(z.array(knownRoomSchema)),
});

/** A faculty list, an elective list, a curriculum or a list of rooms. A newer one with its `id` replaces it. */
export const listSchema = z.object({ id: text, ...evidenceSchema.shape });

export const namesSchema = z.object({ documents: z.array(evidenceSchema) });

export type KnownCourse = z.infer<typeof knownCourseSchema>;
export type KnownTeacher = z.infer<typeof knownTeacherSchema>;
export type KnownRoom = z.infer<typeof knownRoomSchema>;
export type Evidence = z.infer<typeof evidenceSchema>;
export type List = z.infer<typeof listSchema>;
