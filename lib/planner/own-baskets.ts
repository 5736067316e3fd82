// Which baskets are a batch's own. A sheet often opens every department's electives to "all".
import { groupBy } from "@/lib/common/lists";
import { letterOf } from "@/lib/model/batches";
import type { Catalog, Class, Offer, Plan } from "@/lib/model/catalog";
import { weeksOf } from "@/lib/model/core-weeks";
import { overlaps } from "@/lib/model/time";
import { departmentOf, hasElectiveKind } from "@/lib/reading/names/likeness";

const UNNAMED_BASKET = "Other electives";

export interface OfferedBasket {
  name: string;
  offers: Offer[];
  /** Those of `offers` that are for another department's batches. */
  foreign: Offer[];
  /** Few students take an "optional" basket, such as a minor. Only "own" ones are planned unasked. */
  standing: "own" | "optional" | "foreign";
}

interface Elective {
  offer: Offer;
  code: string;
  department: string | null;
  /** Its lectures, or whatever it has in their place, for this batch. */
  main: Class[];
  /** Those list the batch's letter, or any of its classes the batch. */
  isForBatch: boolean;
  /** Its lectures list the batch itself. */
  namesBatch: boolean;
}

// The fifth character of a full code gives the kind of course.
const VALUE_ADDED = /^\d\d[A-Z]\d[39]/;
// These teach every batch, and have none of their own.
const SERVICE_DEPARTMENTS = ["HS", "GE"];

const meet = (a: readonly Class[], b: readonly Class[]) =>
  a.some((one) => b.some((other) => one.day === other.day && overlaps(one, other)));

function codeOf({ subjects }: Catalog, subjectId: string): string {
  return subjects.find(({ id }) => id === subjectId)?.fullCode ?? subjectId;
}

function electiveOf(catalog: Catalog, offer: Offer, batch: string): Elective {
  const ids = [offer, ...offer.choices.flatMap(({ sections }) => sections)].flatMap((part) => part.classIds);
  const classes = catalog.classes.filter(({ id }) => ids.includes(id));
  const lectures = classes.filter(({ type }) => type === "L");
  const [main, code] = [lectures.length > 0 ? lectures : classes, codeOf(catalog, offer.subjectId)];
  const lists = (name: string) => main.some(({ batches }) => batches.includes(name));
  const namesBatch = lists(batch);
  const isForBatch = lists(letterOf(batch)) || classes.some(({ batches }) => batches.includes(batch));
  return { offer, code, department: departmentOf(code), main, namesBatch, isForBatch };
}

/** For each batch letter: its core weeks, and the department that gives it most of the classes that are its alone. */
function lettersOf(catalog: Catalog): Map<string, { weeks: Class[][]; home: string | null }> {
  const byLetter = groupBy([...weeksOf(catalog)], ([batch]) => letterOf(batch));
  const cores = [...byLetter].map(([letter, batches]) => {
    const weeks = batches.map(([, week]) => week);
    return { letter, weeks, subjects: new Set(weeks.flat().map(({ subjectId }) => subjectId)) };
  });
  return new Map(
    cores.map(({ letter, weeks }) => {
      const departments = weeks
        .flat()
        .filter(({ subjectId }) => cores.some(({ subjects }) => !subjects.has(subjectId)))
        .flatMap(({ subjectId }) => departmentOf(codeOf(catalog, subjectId)) ?? [])
        .filter((department) => !SERVICE_DEPARTMENTS.includes(department));
      const [most] = [...groupBy(departments, String)].sort(([, a], [, b]) => b.length - a.length);
      return [letter, { weeks, home: most?.[0] ?? null }];
    }),
  );
}

/** An elective under no heading goes with its department's like it, or with the basket whose hours it shares. */
function basketOf(elective: Elective, all: Elective[]): string {
  const isLoose = ({ offer, namesBatch, code }: Elective) =>
    !offer.basket && namesBatch && hasElectiveKind(code);
  if (elective.offer.basket) return elective.offer.basket;
  const loose = all.filter(isLoose);
  const siblings = loose.filter(({ department }) => department === elective.department);
  const certain = ({ offer, main }: Elective) => main.filter(({ id }) => offer.classIds.includes(id));
  function excludes(other: Elective): boolean {
    const shared = certain(elective).filter((item) => meet([item], certain(other))).length;
    return shared > 0 && (isLoose(elective) || 2 * shared >= elective.main.length);
  }
  const [rival] = [...groupBy(all, ({ offer }) => offer.basket)].find(
    ([name, members]) => name && members.every(excludes),
  ) ?? [null];
  if (!isLoose(elective) || (rival && siblings.length === 1)) return rival ?? UNNAMED_BASKET;
  return siblings.length < loose.length ? `${elective.department} elective` : "Department elective";
}

function findBaskets(catalog: Catalog, plan: Plan): OfferedBasket[] {
  const electives = plan.offers
    .filter(({ role }) => role === "elective")
    .map((offer) => electiveOf(catalog, offer, plan.batch ?? ""));
  const letters = lettersOf(catalog);
  const own = letters.get(letterOf(plan.batch ?? ""));
  const others = [...letters.values()].filter((letter) => letter !== own);
  const clashesForMost = ({ main }: Elective, weeks: Class[][]) =>
    2 * weeks.filter((week) => meet(main, week)).length > weeks.length;

  function isForeign(elective: Elective, basket: Elective[]): boolean {
    if (!own || elective.isForBatch) return false;
    // No one would put a batch's elective where most of its letter have a core class.
    if (clashesForMost(elective, own.weeks) && others.some(({ weeks }) => !clashesForMost(elective, weeks)))
      return true;
    const isOthers = ({ department }: Elective) =>
      department !== null && department !== own.home && others.some(({ home }) => home === department);
    // Among the open electives of many departments, another department's is open too.
    const isDepartmental = basket.every((each) => isOthers(each) || each.department === own.home);
    return own.home !== null && isOthers(elective) && isDepartmental;
  }

  return [...groupBy(electives, (each) => basketOf(each, electives))].map(([name, members]) => {
    const foreign = members.filter((each) => isForeign(each, members));
    const isOptional =
      name === UNNAMED_BASKET ||
      /minor|^VAC/i.test(name) ||
      members.some(({ code, isForBatch }) => VALUE_ADDED.test(code) && !isForBatch);
    const standing = foreign.length === members.length ? "foreign" : isOptional ? "optional" : "own";
    const offersOf = (some: Elective[]) => some.map(({ offer }) => offer);
    return { name, offers: offersOf(members), foreign: offersOf(foreign), standing } as const;
  });
}

// The planner asks at every tap, and finding them takes every batch's week.
const found = new WeakMap<Plan, { catalog: Catalog; baskets: OfferedBasket[] }>();

export function basketsOf({ catalog, plan }: { catalog: Catalog; plan: Plan }): OfferedBasket[] {
  const known = found.get(plan);
  const baskets = known?.catalog === catalog ? known.baskets : findBaskets(catalog, plan);
  found.set(plan, { catalog, baskets });
  return baskets;
}
