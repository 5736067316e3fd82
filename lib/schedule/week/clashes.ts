import { overlaps, type Slot } from "@/lib/model/time";

export interface Clashable extends Slot {
  undecided: string | null;
  /** Dated entries clash on their date alone, and not once cancelled. */
  date?: string;
  cancelled?: string | null;
}

/** Groups of one open section choice are alternatives: they never clash with each other. */
export function clash(a: Clashable, b: Clashable): boolean {
  const alternatives = a.undecided !== null && a.undecided === b.undecided;
  const bothHeld = !a.cancelled && !b.cancelled;
  return a !== b && a.day === b.day && a.date === b.date && overlaps(a, b) && bothHeld && !alternatives;
}

export function findClashes<Item extends Clashable>(items: readonly Item[]): Set<Item> {
  return new Set(items.filter((item) => items.some((other) => clash(item, other))));
}
