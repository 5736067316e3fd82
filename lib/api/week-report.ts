import * as z from "zod/mini";
import { isDoubtfulName, type Catalog, type Note } from "@/lib/model/catalog";
import { TYPE_NAMES } from "@/lib/model/entry";
import type { Picks } from "@/lib/model/link";
import type { Plan, SectionChoice } from "@/lib/model/plan";
import { weekSchema, type Week, type WeekClass } from "@/lib/model/week";
import { buildWeek } from "@/lib/week/build-week";
import { findClashes } from "@/lib/week/clashes";
import { takeOffers } from "@/lib/week/picks";

export const weekReportSchema = z.object({
  classes: z.array(z.extend(weekSchema.shape.classes.def.element, { clash: z.boolean() })),
  notes: weekSchema.shape.notes,
});
export type WeekReport = z.infer<typeof weekReportSchema>;

function unknownNote(text: string, why: string): Note {
  return { source: "", cell: null, text, kind: "unread", why, day: null, start: null, batches: [] };
}

function guessAbout({ source, cell, text, day, start, batches }: WeekClass, why: string): Note {
  return { source, cell, text, kind: "guess", why, day, start, batches };
}

/** One note a name is enough. */
function nameNotes({ classes }: Week): Note[] {
  return classes
    .filter(
      ({ subject }, at) =>
        isDoubtfulName(subject) && classes.findIndex((item) => item.subject === subject) === at,
    )
    .map((item) =>
      guessAbout(item, `The sheet's legend does not name ${item.code} clearly, so its name is a guess.`),
    );
}

function choiceNotes({ type, sections }: SectionChoice, week: Week): Note[] {
  const first = week.classes.find(({ id }) => id === sections[0]?.classIds[0]);
  if (!first) return [];
  const groups = sections.map(({ id, label }) => `${id} (${label})`).join("; ");
  const why = `${first.subject} has several ${TYPE_NAMES[type].toLowerCase()} groups, and all are shown. Name yours in “sections”: ${groups}.`;
  return [guessAbout(first, why)];
}

/** A week for callers without the form: what the form would ask or point out comes as notes. */
export function reportWeek(catalog: Catalog, plan: Plan, picks: Picks): WeekReport {
  const week = buildWeek(catalog, plan, picks);
  const taken = takeOffers(catalog, plan, picks);
  const open = taken.offers
    .flatMap(({ choices }) => choices)
    .filter(({ sections }) => !sections.some(({ id }) => taken.picks.sections.includes(id)));
  const clashes = findClashes(week.classes);
  return {
    classes: week.classes.map((item) => ({ ...item, clash: clashes.has(item) })),
    notes: [
      ...week.unknownCodes.map((code) => unknownNote(code, `This timetable has no subject “${code}”.`)),
      ...open.flatMap((choice) => choiceNotes(choice, week)),
      ...nameNotes(week),
      ...week.notes,
    ],
  };
}
