import { countOf } from "@/lib/common/words";
import type { ClassType } from "@/lib/model/attendance";
import { percentOf, type Outlook } from "./outlook";
import type { Count } from "./subjects";

const KINDS = { L: "Lectures", T: "Tutorials", P: "Labs" };

export const nameOfTypes = (types: readonly ClassType[]): string =>
  types.length > 1 ? "Lectures and tutorials" : KINDS[types[0]!];

export function formatPercent(count: Count): string {
  const percent = percentOf(count);
  return percent === null ? "–" : `${percent}%`;
}

/** "Can miss 3 of the 20 classes left; attend 17". */
export function describeOutlook({ left, best, canMiss }: Outlook, threshold: number): string {
  if (left === 0) {
    if (best.held === 0) return "No class by then";
    return `No class left: ${formatPercent(best)}${canMiss === null ? `, under ${threshold}%` : ""}`;
  }
  const classes = `${countOf(left, "class", "classes")} left`;
  if (canMiss === null) return `Under ${threshold}% even with the ${classes}: ${formatPercent(best)} at best`;
  if (canMiss === 0) return `Must attend ${left === 1 ? "the" : "all"} ${classes}`;
  if (canMiss === left) return `Can miss ${left === 1 ? "the" : "all"} ${classes}`;
  return `Can miss ${canMiss} of the ${classes}; must attend ${left - canMiss}`;
}
