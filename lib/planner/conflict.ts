import type { PlacedEntry } from "@/lib/model/entry";
import { clashesWith, type Elective, type Way } from "./baskets";
import { groupAlike } from "./combinations";
import type { Basket } from "./planning";

/** To take one of a basket, or the elective that is pinned in it. */
export interface Choice {
  basket: string;
  pin: Elective | null;
}

// Every set of this many baskets can be tried at once. Real sheets have under ten.
const MAX_BASKETS = 10;

function canAllBeTaken([options, ...rest]: PlacedEntry[][][], taken: PlacedEntry[] = []): boolean {
  return (
    !options ||
    options.some(
      (classes) => clashesWith(classes, taken).length === 0 && canAllBeTaken(rest, [...taken, ...classes]),
    )
  );
}

function setsOf<Item>(items: Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => setsOf(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

const conflict = (baskets: { name: string; ways: Way[] }[]) =>
  !canAllBeTaken(baskets.map(({ name, ways }) => groupAlike(name, ways).map(({ classes }) => classes)));

function smallestSet(planned: Basket[]): Basket[] {
  if (planned.length > MAX_BASKETS) {
    // None can be spared from this set, though another may be smaller.
    return planned.reduce((left, basket) => {
      const fewer = left.filter((other) => other !== basket);
      return conflict(fewer) ? fewer : left;
    }, planned);
  }
  for (let size = 1; size < planned.length; size++) {
    const found = setsOf(planned, size).find(conflict);
    if (found) return found;
  }
  return planned;
}

/** The fewest choices that no week can hold together; none where all fit. A pin is named only if it is to blame. */
export function findConflict(baskets: readonly Basket[]): Choice[] {
  const planned = baskets.filter(({ state }) => state === "planned");
  if (!conflict(planned)) return [];
  const set = smallestSet(planned);
  const loosened = set.reduce((so, basket) => {
    const unpinned = so.map((each) =>
      each === basket ? { ...each, pinned: null, ways: each.unpinned } : each,
    );
    return basket.pinned && conflict(unpinned) ? unpinned : so;
  }, set);
  return loosened.map(({ name, pinned }) => ({ basket: name, pin: pinned }));
}

export function describeConflict(choices: readonly Choice[]): string {
  const names = choices.map(({ basket, pin }) => pin?.name ?? basket);
  const all = new Intl.ListFormat("en-GB").format(names);
  if (names.length === 2) return `${all} always clash with each other.`;
  if (names.length > 2) return `${all} cannot all be taken, though they fit with any one of them left out.`;
  const clashes = [...new Set(choices[0]?.pin?.clashes.map(({ name }) => name))].join(", ");
  return `${all} is pinned, and ${clashes ? `clashes with ${clashes}` : "its own classes overlap"}.`;
}
