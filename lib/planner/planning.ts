import type { Catalog } from "@/lib/model/catalog";
import type { Edits } from "@/lib/model/edits";
import type { PlacedEntry } from "@/lib/model/entry";
import type { Plan } from "@/lib/model/plan";
import { basketsOf, clashesWith, fitElective, UNNAMED_BASKET, type Elective, type Way } from "./baskets";

export interface Basket {
  name: string;
  electives: Elective[];
  /** A blocked basket has nothing that fits the fixed week. Only planned ones go into combinations. */
  state: "planned" | "left out" | "blocked";
  pinned: Elective | null;
  /** What a combination may take from it. */
  ways: Way[];
}

export interface Planning {
  /** My week without the electives that are being planned. */
  fixed: PlacedEntry[];
  baskets: Basket[];
}

export interface Wishes {
  leftOut: readonly string[];
  /** Subject ids. */
  pinned: readonly string[];
}

/** Few students take a minor or a subject outside the baskets, so these start left out, unless they are all there is. */
export function optionalBaskets(plan: Plan): string[] {
  const names = [...basketsOf(plan).keys()];
  const optional = names.filter((name) => name === UNNAMED_BASKET || /minor/i.test(name));
  return optional.length < names.length ? optional : [];
}

/** Sets each basket against my week. What I have picked from a basket that is not planned stays in that week. */
export function planBaskets(
  sheet: { catalog: Catalog; plan: Plan },
  week: readonly PlacedEntry[],
  edits: Edits,
  wishes: Wishes,
  blocked: readonly string[] = [],
): Planning {
  const offered = [...basketsOf(sheet.plan)];
  const stateOf = (name: string): Basket["state"] =>
    wishes.leftOut.includes(name) ? "left out" : blocked.includes(name) ? "blocked" : "planned";
  const without = (entries: readonly PlacedEntry[], offers: Plan["offers"]) =>
    entries.filter(({ origin }) => !offers.some(({ subjectId }) => subjectId === origin?.subjectId));
  const fixed = without(
    week,
    offered.flatMap(([name, offers]) => (stateOf(name) === "planned" ? offers : [])),
  );

  const baskets = offered.map(([name, offers]) => {
    const electives = offers.map((offer) => fitElective(sheet.catalog, offer, edits, without(fixed, offers)));
    const pinned = electives.find(({ id }) => wishes.pinned.includes(id)) ?? null;
    const ways = (pinned ? [pinned] : electives).flatMap((elective) => elective.ways);
    return { name, electives, state: stateOf(name), pinned, ways };
  });
  // A blocked basket's pick returns to the fixed week, where it may block another. A pin is the student's to undo.
  const stuck = baskets.filter(
    ({ state, pinned, ways }) => state === "planned" && !pinned && ways.length === 0,
  );
  if (stuck.length === 0) return { fixed, baskets };
  return planBaskets(sheet, week, edits, wishes, [...blocked, ...stuck.map(({ name }) => name)]);
}

/** The first two baskets of which no student could take both, or none. */
export function rivalBaskets(baskets: readonly Basket[]): Basket[] {
  const open = baskets.filter(({ state, ways }) => state === "planned" && ways.length > 0);
  const alwaysClash = (a: Basket, b: Basket) =>
    a.ways.every((one) => b.ways.every((other) => clashesWith(one.classes, other.classes).length > 0));
  for (const [at, basket] of open.entries()) {
    const rival = open.slice(at + 1).find((other) => alwaysClash(basket, other));
    if (rival) return [basket, rival];
  }
  return [];
}
