import type { Catalog, Class } from "@/lib/model/catalog";
import type { Picks } from "@/lib/model/link";
import type { Offer, Plan } from "@/lib/model/plan";
import { bySlot } from "@/lib/model/time";
import type { Week, WeekClass } from "@/lib/model/week";
import { takeOffers } from "./picks";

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
