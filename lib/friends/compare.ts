import { groupBy } from "@/lib/common/group-by";
import { roomKey } from "@/lib/directory/room-names";
import type { PlacedEntry } from "@/lib/model/entry";
import { bySlot, type Slot } from "@/lib/model/time";
import { campusHours, freeTime, type CampusHours } from "@/lib/week/free-time";

export interface ComparedWeek {
  /** The term and campus: classes of different ones are never the same class. */
  place: string;
  week: PlacedEntry[];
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
  const busy = visits.map(({ entry }) => entry);
  // An event at dawn must not stretch the day that free time is sought in.
  const hours = campusHours(busy.filter(({ origin }) => origin));
  const shared = gatherings.filter((gathering) => gathering.people.length > 1);
  return { gatherings, shared, hours, free: freeTime(busy, hours) };
}
