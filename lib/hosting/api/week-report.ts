import * as z from "zod/mini";
import {
  isDoubtfulName,
  noteSchema,
  type Catalog,
  type Note,
  type Plan,
  type SectionChoice,
} from "@/lib/model/catalog";
import { TYPE_NAMES } from "@/lib/model/entry";
import type { Picks } from "@/lib/model/link";
import { weekSchema, type Week, type WeekClass } from "@/lib/model/week";
import { buildWeek, weekNote } from "@/lib/schedule/week/base-week";
import { findClashes } from "@/lib/schedule/week/clashes";
import { answersTo, noneOf, takeOffers } from "@/lib/schedule/week/picks";
import { sectionQuestions } from "@/lib/schedule/week/section-questions";
import { LONGEST_SHORT_NAME, subjectNames } from "@/lib/schedule/week/short-names";

const reportNoteSchema = z.object({
  ...noteSchema.shape,
  /** If the note asks a question, the values that answer it. The last means all groups, or none of the courses. */
  answers: z.optional(z.array(z.string())),
  /** The link's parameter that takes those. */
  parameter: z.optional(z.enum(["sections", "courses"])),
});
type ReportNote = z.infer<typeof reportNoteSchema>;

export const weekReportSchema = z.object({
  classes: z.array(
    z.object({
      ...weekSchema.shape.classes.def.element.shape,
      shortName: z.string().check(z.maxLength(LONGEST_SHORT_NAME)),
      clash: z.boolean(),
    }),
  ),
  notes: z.array(reportNoteSchema),
});
export type WeekReport = z.infer<typeof weekReportSchema>;

function guessAbout({ source, cell, text, day, start, batches }: WeekClass, why: string): Note {
  return { source, cell, text, kind: "guess", why, day, start, batches };
}

/** One note for each guessed name, however many classes have it. */
function nameNotes({ classes }: Week): Note[] {
  return classes
    .filter(
      ({ subject, question }, at) =>
        !question && isDoubtfulName(subject) && classes.findIndex((item) => item.subject === subject) === at,
    )
    .map((item) =>
      guessAbout(item, `The sheet's legend does not name ${item.code} clearly, so its name is a guess.`),
    );
}

function choiceNotes({ type, sections, labGroups }: SectionChoice, week: Week): ReportNote[] {
  const [firstId] = sections.flatMap(({ classIds }) => classIds);
  const first = week.classes.find(({ id }) => id === firstId);
  if (!first) return [];
  const groups = sections.map(({ id, label }) => (labGroups ? id : `${id} (${label})`)).join("; ");
  const what = labGroups
    ? "This batch has several lab groups"
    : `${first.subject} has several ${TYPE_NAMES[type].toLowerCase()} groups`;
  // Two labs are often both the student's, so the note says that this is an answer.
  const orBoth = type === "P" && !labGroups && sections.length === 2 ? ", or both," : "";
  const why = `${what}, and all are shown. Name yours${orBoth} in “sections”: ${groups}.`;
  const ids = sections.map(({ id }) => id);
  return [{ ...guessAbout(first, why), answers: [...ids, ids.join()], parameter: "sections" }];
}

function courseNotes({ classes, questions = [] }: Week): ReportNote[] {
  return questions.flatMap((question) => {
    const first = classes.find((item) => item.question === question.id);
    if (!first) return [];
    const options = [
      ...question.candidates.map(({ answer, name }) => `${answer} (${name})`),
      noneOf(question),
    ];
    const why = `The documents do not settle which course ${question.code} is, so it has no exam yet. Name yours in “courses”: ${options.join("; ")}.`;
    return { ...guessAbout(first, why), answers: answersTo(question), parameter: "courses" as const };
  });
}

/** A week for callers without the form: what the form would ask or point out comes as notes. */
export function reportWeek(catalog: Catalog, plan: Plan, picks: Picks): WeekReport {
  const week = buildWeek(catalog, plan, picks);
  const taken = takeOffers(catalog, plan, picks);
  const questions = sectionQuestions(catalog, taken.offers).filter(
    ({ sections }) => !sections.some(({ id }) => taken.sections.includes(id)),
  );
  const clashes = findClashes(week.classes);
  const nameOf = subjectNames(week.classes);
  return {
    classes: week.classes.map((item) => ({
      ...item,
      shortName: nameOf(item).shortName,
      clash: clashes.has(item),
    })),
    notes: [
      ...week.unknownCodes.map((code) => weekNote(code, `This timetable has no subject “${code}”.`)),
      ...questions.flatMap((choice) => choiceNotes(choice, week)),
      ...courseNotes(week),
      ...nameNotes(week),
      ...week.notes,
    ],
  };
}
