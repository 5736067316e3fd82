import { lengthOf } from "@/lib/model/time";
import type { Occurrence } from "./agenda";

export interface Total {
  count: number;
  minutes: number;
}

/** What is held. An open choice of group is left out, as only one of its groups is the student's; so is an exam's unknown length. */
export function totalOf(items: readonly Occurrence[]): Total {
  const held = items.filter(({ cancelled, undecided }) => !cancelled && !undecided);
  const timed = held.filter((item) => item.type !== "X" || item.exam.end);
  return { count: held.length, minutes: timed.reduce((sum, item) => sum + lengthOf(item), 0) };
}
