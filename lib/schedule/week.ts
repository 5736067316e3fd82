import * as z from "zod/mini";
import { classSchema, noteSchema, type Catalog, type Class } from "./catalog";
import type { Picks } from "./link";
import { takeOffers } from "./picks";
import type { Offer, Plan } from "./plan";
import { bySlot } from "./time";

const weekClassSchema = z.extend(classSchema, {
  /** The subject's full code, by which its exam is found. */
  fullCode: z.nullable(z.string()),
  /** Full names where the sheet gives them. */
  teacherNames: z.array(z.string()),
  /** Set on each group of a section choice that is still open; the groups of one choice share it. */
  undecided: z.nullable(z.string()),
});

export const weekSchema = z.object({
  classes: z.array(weekClassSchema),
  /** The guessed and unread cells that may concern this week. */
  notes: z.array(noteSchema),
  /** Codes in the link that the sheet does not have. */
  unknownCodes: z.array(z.string()),
});

export type WeekClass = z.infer<typeof weekClassSchema>;
export type Week = z.infer<typeof weekSchema>;

export function weekClassOf(catalog: Catalog, item: Class, undecided: string | null = null): WeekClass {
  return {
    ...item,
    fullCode: catalog.subjects.find(({ id }) => id === item.subjectId)?.fullCode ?? null,
    teacherNames: item.teachers.map((initials) => catalog.teachers[initials.toUpperCase()] ?? initials),
    undecided,
  };
}

/** The classes that offers bring. Until a section is chosen every group shows, so that none is dropped. */
export function classesOfOffers(
  catalog: Catalog,
  offers: readonly Offer[],
  sections: readonly string[],
): WeekClass[] {
  const undecidedById = new Map<string, string | null>();
  for (const offer of offers) {
    for (const [at, choice] of offer.choices.entries()) {
      const chosen = choice.sections.find(({ id }) => sections.includes(id));
      const undecided = chosen ? null : `${offer.subjectId}.${choice.type}${at}`;
      for (const id of (chosen ? [chosen] : choice.sections).flatMap(({ classIds }) => classIds)) {
        undecidedById.set(id, undecided);
      }
    }
    for (const id of offer.classIds) undecidedById.set(id, null);
  }
  return catalog.classes
    .filter(({ id }) => undecidedById.has(id))
    .map((item) => weekClassOf(catalog, item, undecidedById.get(item.id)))
    .sort(bySlot);
}

/** The base week: the union of what the batch's core and the picked subjects bring. */
export function buildWeek(catalog: Catalog, plan: Plan, picks: Picks): Week {
  const taken = takeOffers(catalog, plan, picks);
  const classes = classesOfOffers(catalog, taken.offers, taken.picks.sections);
  const sources = new Set([...classes.map(({ source }) => source), ...plan.unreadSources]);
  const notes = catalog.notes.filter(
    ({ kind, source }) => (kind === "guess" || kind === "unread") && sources.has(source),
  );
  return { classes, notes, unknownCodes: taken.unknownCodes };
}
