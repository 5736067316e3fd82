// "Present unless I say otherwise". It is a rule and no mark: nothing is stored for a class that is assumed.
import type { Moment } from "@/lib/model/date";
import type { Rules } from "@/lib/model/attendance";

/** Whether a class that begins at that hour counts as attended while it has no mark. */
export function isAssumed(
  { assumed = [] }: Rules,
  { date, start }: { date: string; start: string },
): boolean {
  return assumed.findLast(({ id }) => id < `${date} ${start}`)?.present ?? false;
}

/** Whether the classes still to come will be assumed. */
export const assumesPresent = ({ assumed }: Rules): boolean => assumed?.at(-1)?.present ?? false;

/** For the classes that begin after `since`, or without it for every class. Those before count as they did. */
export function withAssumed(rules: Rules, present: boolean, since?: Moment): Rules {
  const id = since ? `${since.date} ${since.time}` : "";
  const earlier = rules.assumed?.filter((step) => step.id < id) ?? [];
  return { ...rules, assumed: [...earlier, { id, present }] };
}
