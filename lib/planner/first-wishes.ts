import type { Catalog } from "@/lib/model/catalog";
import type { Edits } from "@/lib/model/edits";
import type { PlacedEntry } from "@/lib/model/entry";
import type { Plan } from "@/lib/model/plan";
import { describeConflict, findConflict } from "./conflict";
import { basketsOf } from "./own-baskets";
import { planBaskets, type Basket } from "./planning";

export interface FirstWishes {
  leftOut: string[];
  /** The batch's own baskets among them, which had to give way. */
  yielded: { basket: string; why: string }[];
}

/**
 * What is left out until the student says otherwise: other departments' baskets, and optional ones unless they are
 * all there is. Where the rest cannot all be taken, the basket with the least to choose from gives way.
 */
export function firstWishes(
  sheet: { catalog: Catalog; plan: Plan },
  week: readonly PlacedEntry[],
  edits: Edits,
): FirstWishes {
  const offered = basketsOf(sheet);
  const hasOwn = offered.some(({ standing }) => standing === "own");
  const leftOut = offered
    .filter(({ standing }) => standing === "foreign" || (standing === "optional" && hasOwn))
    .map(({ name }) => name);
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
