import type { Catalog, Plan } from "@/lib/model/catalog";
import type { Edits } from "@/lib/model/edits";
import type { PlacedEntry } from "@/lib/model/entry";
import { basketsOf, fitElective, type Elective, type Way } from "./baskets";
import { describeConflict, findConflict } from "./conflict";

interface FirstWishes {
  leftOut: string[];
  /** The batch's own baskets among them, which had to give way. */
  yielded: { basket: string; why: string }[];
}

/**
 * What is left out until the student says otherwise: optional baskets, unless they are all there is.
 * Where the rest cannot all be taken, the basket with the least to choose from gives way.
 */
export function firstWishes(
  sheet: { catalog: Catalog; plan: Plan },
  week: readonly PlacedEntry[],
  edits: Edits,
): FirstWishes {
  const offered = basketsOf(sheet.plan);
  const optional = offered.filter((basket) => basket.optional).map(({ name }) => name);
  const leftOut = optional.length < offered.length ? optional : [];
  const yielded: FirstWishes["yielded"] = [];
  const isPicked = ({ electives }: Basket) =>
    Number(electives.some(({ id }) => week.some(({ origin }) => origin?.subjectId === id)));
  for (;;) {
    const { baskets } = planBaskets(sheet, week, edits, { leftOut, pinned: [] });
    const conflict = findConflict(baskets);
    const [weakest] = baskets
      .filter(({ name }) => conflict.some(({ basket }) => basket === name))
      .sort((a, b) => isPicked(a) - isPicked(b) || a.ways.length - b.ways.length);
    if (!weakest) return { leftOut, yielded };
    leftOut.push(weakest.name);
    yielded.push({ basket: weakest.name, why: describeConflict(conflict) });
  }
}

export interface Basket {
  name: string;
  electives: Elective[];
  /** A blocked basket has nothing that fits the fixed week. Only planned ones go into combinations. */
  state: "planned" | "left out" | "blocked";
  pinned: Elective | null;
  /** What a combination may take from it, and what it could with no pin. */
  ways: Way[];
  unpinned: Way[];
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

/** Sets each basket against my week. What I have picked from a basket that is not planned stays in that week. */
export function planBaskets(
  sheet: { catalog: Catalog; plan: Plan },
  week: readonly PlacedEntry[],
  edits: Edits,
  wishes: Wishes,
  blocked: readonly string[] = [],
): Planning {
  const offered = basketsOf(sheet.plan);
  const stateOf = (name: string): Basket["state"] =>
    wishes.leftOut.includes(name) ? "left out" : blocked.includes(name) ? "blocked" : "planned";
  const without = (entries: readonly PlacedEntry[], offers: Plan["offers"]) =>
    entries.filter(({ origin }) => !offers.some(({ subjectId }) => subjectId === origin?.subjectId));
  const fixed = without(
    week,
    offered.flatMap(({ name, offers }) => (stateOf(name) === "planned" ? offers : [])),
  );

  const baskets = offered.map(({ name, offers }) => {
    const electives = offers.map((offer) => fitElective(sheet.catalog, offer, edits, without(fixed, offers)));
    const pinned = electives.find(({ id }) => wishes.pinned.includes(id)) ?? null;
    const unpinned = electives.flatMap(({ ways }) => ways);
    const ways = pinned?.ways ?? unpinned;
    return { name, electives, state: stateOf(name), pinned, ways, unpinned };
  });
  // A blocked basket's pick returns to the fixed week, where it may block another. A pin is the student's to undo.
  const stuck = baskets.filter(
    ({ state, pinned, ways }) => state === "planned" && !pinned && ways.length === 0,
  );
  if (stuck.length === 0) return { fixed, baskets };
  return planBaskets(sheet, week, edits, wishes, [...blocked, ...stuck.map(({ name }) => name)]);
}
