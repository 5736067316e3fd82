import { groupBy } from "@/lib/common/lists";
import { roomKey } from "@/lib/reading/names/room-names";
import type { Catalog, Plan } from "@/lib/model/catalog";
import { NO_EDITS } from "@/lib/model/edits";
import type { PlacedEntry } from "@/lib/model/entry";
import { termName } from "@/lib/model/link";
import { bySlot, overlaps, type Slot } from "@/lib/model/time";
import type { BaseWeek } from "@/lib/model/week";
import { fitElective } from "@/lib/planner/baskets";
import { basketsOf } from "@/lib/planner/own-baskets";
import { campusHours, freeTime, type CampusHours } from "@/lib/schedule/week/free-time";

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

export interface ComparedWeek {
  /** The term and campus: classes of different ones are never the same class. */
  place: string;
  week: PlacedEntry[];
  /** Absent for a week that came without its sheet. */
  unknown?: BasketHours[];
}

/** A class or event, and who is at it. */
export interface Gathering<Person> {
  entry: PlacedEntry;
  people: Person[];
  /** One of them has not chosen a group, so may be in another. */
  unsure: boolean;
}

export interface Comparison<Person> {
  /** Everything in anyone's week, a shared class once. */
  gatherings: Gathering<Person>[];
  /** The classes of two or more. */
  shared: Gathering<Person>[];
  hours: CampusHours;
  /** When nobody has anything, longest first. */
  free: Slot[];
  /** When nothing is certain, but someone's unknown elective may meet. */
  perhaps: Slot[];
  /** The hours of unknown electives, each once. */
  unknown: { hours: BasketHours; people: Person[] }[];
}

/** By content, not by uid: a sheet may list one lecture in a cell for each batch. An event is its owner's alone. */
function keyOf(place: string, { origin, day, start, end }: PlacedEntry): string | symbol {
  if (!origin) return Symbol();
  const { subjectId, subject, type, room, teachers } = origin;
  return JSON.stringify([
    place,
    day,
    start,
    end,
    subjectId || subject,
    type,
    roomKey(room ?? "") || teachers,
  ]);
}

export function compareWeeks<Person extends ComparedWeek>(people: readonly Person[]): Comparison<Person> {
  const visits = people.flatMap((person) => person.week.map((entry) => ({ person, entry })));
  const gatherings = [...groupBy(visits, ({ person, entry }) => keyOf(person.place, entry)).values()]
    .map((same) => ({
      entry: same[0]!.entry,
      people: [...new Set(same.map(({ person }) => person))],
      unsure: same.some(({ entry }) => entry.undecided !== null),
    }))
    .sort((a, b) => bySlot(a.entry, b.entry));
  const guesses = people.flatMap((person) => (person.unknown ?? []).map((hours) => ({ person, hours })));
  const unknown = [...groupBy(guesses, ({ hours }) => JSON.stringify(hours)).values()].map((same) => ({
    hours: same[0]!.hours,
    people: same.map(({ person }) => person),
  }));
  const entries = visits.map(({ entry }) => entry);
  const electives = unknown.map((each) => each.hours);
  // An event at dawn must not stretch the day that free time is sought in.
  const certain = electives.filter(({ isCertain }) => isCertain);
  const hours = campusHours([...entries.filter(({ origin }) => origin), ...certain]);
  const free = freeTime([...entries, ...electives], hours);
  const perhaps = freeTime([...entries, ...certain, ...free], hours);
  const shared = gatherings.filter((gathering) => gathering.people.length > 1);
  return { gatherings, shared, hours, free, perhaps, unknown };
}

/** Who is of which term: "Even 2026: You, Asha". */
export function describeTerms(people: readonly { label: string; base: BaseWeek }[]): string[] {
  return [...groupBy(people, ({ base }) => base.link.term)].map(
    ([term, same]) =>
      `${term ? termName(term) : "No term given"}: ${same.map(({ label }) => label).join(", ")}`,
  );
}
