import type { Catalog, Class, Offer } from "@/lib/model/catalog";
import type { PlacedEntry } from "@/lib/model/entry";
import { overlaps } from "@/lib/model/time";
import { takeTurns } from "@/lib/model/class-dates";

const indexes = new WeakMap<Catalog, Map<string, Class>>();

/** The picker asks for each of dozens of electives at every tap, and a catalog has hundreds of classes. */
function classesById(catalog: Catalog): Map<string, Class> {
  const index = indexes.get(catalog) ?? new Map(catalog.classes.map((item) => [item.id, item]));
  indexes.set(catalog, index);
  return index;
}

/** The entries of other subjects that some of these classes are at the same time as. */
export function clashesOfClasses(
  catalog: Catalog,
  classIds: readonly string[],
  week: readonly PlacedEntry[],
): PlacedEntry[] {
  const classes = classIds.flatMap((id) => classesById(catalog).get(id) ?? []);
  return week.filter((entry) =>
    classes.some(
      (item) =>
        item.subjectId !== entry.origin?.subjectId &&
        item.day === entry.day &&
        overlaps(item, entry) &&
        !takeTurns(item, entry, item.day),
    ),
  );
}

/** What taking the subject would clash with. A section choice counts only where none of its groups is free. */
export function clashesOfOffer(catalog: Catalog, offer: Offer, week: readonly PlacedEntry[]): PlacedEntry[] {
  const unavoidable = offer.choices.flatMap(({ sections }) => {
    const each = sections.map(({ classIds }) => clashesOfClasses(catalog, classIds, week));
    return each.every((clashes) => clashes.length > 0) ? each.flat() : [];
  });
  return [...new Set([...clashesOfClasses(catalog, offer.classIds, week), ...unavoidable])];
}
