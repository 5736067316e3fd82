import type { Catalog, Plan } from "@/lib/model/catalog";
import { NO_EDITS } from "@/lib/model/edits";
import type { PlacedEntry } from "@/lib/model/entry";
import { overlaps, type Slot } from "@/lib/model/time";
import { fitElective } from "@/lib/planner/baskets";
import { basketsOf } from "@/lib/planner/own-baskets";

/** Hours of a basket from which no elective is known. */
export interface BasketHours extends Slot {
  basket: string;
  /** Every elective of the basket meets then, and not only some. */
  isCertain: boolean;
}

const distinct = (slots: Slot[]): Slot[] => [
  ...new Map(slots.map(({ day, start, end }) => [day + start + end, { day, start, end }])).values(),
];

function intersect(a: Slot[], b: Slot[]): Slot[] {
  return distinct(
    a.flatMap((one) =>
      b
        .filter((other) => one.day === other.day && overlaps(one, other))
        .map(({ day, start, end }) => ({
          day,
          start: start > one.start ? start : one.start,
          end: end < one.end ? end : one.end,
        })),
    ),
  );
}

/** When someone's unknown electives meet. Whoever has named an elective is taken to have named a minor too. */
export function unknownElectives(
  sheet: { catalog: Catalog; plan: Plan },
  picked: readonly string[],
  week: readonly PlacedEntry[],
): BasketHours[] {
  const certainWeek = week.filter(({ origin, undecided }) => origin && !undecided);
  return basketsOf(sheet).flatMap(({ name, offers, foreign, standing }) => {
    const isKnown = offers.some(({ subjectId }) => picked.includes(subjectId));
    if (isKnown || (standing === "optional" && picked.length > 0)) return [];
    const electives = offers
      .filter((offer) => !foreign.includes(offer))
      .map((offer) => fitElective(sheet.catalog, offer, NO_EDITS, certainWeek));
    const ways = electives.flatMap((elective) => elective.ways.map(({ classes }) => distinct(classes)));
    // An elective that clashes with their week may be theirs all the same: the sheets have such slips.
    const possible = distinct(electives.flatMap(({ classes }) => classes));
    const certain = standing === "own" && ways.length > 0 ? ways.reduce(intersect) : [];
    const isCovered = (slot: Slot) =>
      [...certain, ...certainWeek].some(
        ({ day, start, end }) => day === slot.day && start <= slot.start && slot.end <= end,
      );
    return [
      ...certain.map((slot) => ({ ...slot, basket: name, isCertain: true })),
      ...possible
        .filter((slot) => !isCovered(slot))
        .map((slot) => ({ ...slot, basket: name, isCertain: false })),
    ];
  });
}
