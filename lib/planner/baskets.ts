import { groupBy } from "@/lib/common/lists";
import type { Catalog, Offer, Plan, Section } from "@/lib/model/catalog";
import type { Edits } from "@/lib/model/edits";
import type { PlacedEntry } from "@/lib/model/entry";
import type { Picks } from "@/lib/model/link";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { classesOfOffers } from "@/lib/schedule/week/base-week";
import { clash, findClashes } from "@/lib/schedule/week/clashes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { takeOffers } from "@/lib/schedule/week/picks";

export interface OfferedBasket {
  /** What the planner's `skip` and the settings hold. */
  id: string;
  name: string;
  offers: Offer[];
  /** Few students take it, as with a minor, so it is planned only on request. */
  optional: boolean;
}

/** A batch's elective groups, as the engine sorted them. */
export function basketsOf(plan: Plan): OfferedBasket[] {
  const electives = plan.offers.filter(({ role }) => role === "elective");
  return [...groupBy(electives, ({ basket }) => basket ?? "Other electives")].map(([name, offers]) => {
    const { basket, basketId = name, optional = basket === null } = offers[0]!;
    return { id: basketId, name, offers, optional };
  });
}

/** An elective, with one section from each of its choices. */
export interface Way {
  subjectId: string;
  name: string;
  sections: Section[];
  classes: PlacedEntry[];
}

export interface Elective {
  id: string;
  name: string;
  /** Those of every section. */
  classes: PlacedEntry[];
  /** The ways to take it that clash with nothing in the fixed week. */
  ways: Way[];
  /** It has more ways than were tried. */
  cutShort: boolean;
  /** What it overlaps in the fixed week. */
  clashes: PlacedEntry[];
}

// Real electives have at most a few dozen; sections multiply, and a misread sheet could give millions.
const MAX_WAYS = 200;

export function clashesWith(classes: readonly PlacedEntry[], week: readonly PlacedEntry[]): PlacedEntry[] {
  return week.filter((entry) => classes.some((item) => clash(item, entry)));
}

/** How an elective sits in a week. The student's edits of its classes count, as they would once it is picked. */
export function fitElective(
  catalog: Catalog,
  offer: Offer,
  edits: Edits,
  fixed: readonly PlacedEntry[],
): Elective {
  const { entries } = applyEdits(classesOfOffers(catalog, [offer], []), { ...edits, events: [] });
  const classes = usualWeek(entries);
  const id = offer.subjectId;
  const name =
    catalog.subjects.find((subject) => subject.id === id)?.name ??
    edits.names.find((given) => given.id === id)?.name ??
    id;

  function wayOf(sections: Section[]): Way[] {
    const ids = [offer, ...sections].flatMap(({ classIds }) => classIds);
    const own = classes
      .filter(({ origin }) => origin && ids.includes(origin.id))
      .map((entry) => ({ ...entry, undecided: null }));
    const fits = findClashes(own).size === 0 && clashesWith(own, fixed).length === 0;
    return fits ? [{ subjectId: id, name, sections, classes: own }] : [];
  }

  let ways = wayOf([]);
  let cutShort = false;
  for (const { sections } of offer.choices) {
    // A student stays with the teacher whose lectures they take.
    const goesWith = (way: Way, { teacher }: Section) =>
      !teacher || way.sections.every((other) => (other.teacher ?? teacher) === teacher);
    ways = ways.flatMap((way) =>
      sections
        .filter((section) => goesWith(way, section))
        .flatMap((section) => wayOf([...way.sections, section])),
    );
    cutShort ||= ways.splice(MAX_WAYS).length > 0;
  }
  return { id, name, classes, ways, cutShort, clashes: clashesWith(classes, fixed) };
}

export function isTaken(way: Way, picks: Picks): boolean {
  return (
    picks.selectedSubjects.includes(way.subjectId) &&
    way.sections.every(({ id }) => picks.sections.includes(id))
  );
}

/** The picks with each way in place of whatever was picked from its basket. All else stays. */
export function pickWays(catalog: Catalog, plan: Plan, picks: Picks, ways: readonly Way[]): Picks {
  const chosen = ways.map(({ subjectId }) => subjectId);
  const replaced = basketsOf(plan)
    .map(({ offers }) => offers.map(({ subjectId }) => subjectId))
    .filter((ids) => ids.some((id) => chosen.includes(id)))
    .flat();
  const selectedSubjects = takeOffers(catalog, plan, picks).picks.selectedSubjects.filter(
    (id) => !replaced.includes(id),
  );
  const kept = takeOffers(catalog, plan, { ...picks, selectedSubjects }).picks;
  return {
    ...kept,
    selectedSubjects: [...kept.selectedSubjects, ...chosen],
    sections: [...kept.sections, ...ways.flatMap(({ sections }) => sections.map(({ id }) => id))],
  };
}
