// A class's own dates, as its cell gives them: "w.e.f. 02/02/2026", "till 31 Jan", "odd weeks".
import type { ClassDates } from "./entry";
import type { Day } from "./time";
import { daysBetween, startOfWeek } from "./date";

export const isWithinDates = ({ firstDate, lastDate }: ClassDates, date: string): boolean =>
  (firstDate ?? date) <= date && date <= (lastDate ?? date);

/** What the date's week is, given the Monday of an odd one. */
export const weeksOn = (oddWeek: string, date: string): "odd" | "even" =>
  daysBetween(oddWeek, startOfWeek(date)) % 14 === 0 ? "odd" : "even";

export function isHeldOn(item: ClassDates, date: string): boolean {
  const { weeks, oddWeek } = item;
  return isWithinDates(item, date) && (!weeks || !oddWeek || weeks === weeksOn(oddWeek, date));
}

export const describeWeeks = ({ weeks }: ClassDates): string | undefined => weeks && `Only ${weeks} weeks`;

/** The mark on a class that shows every week, because the student has not said which are odd. */
export const weeksInDoubt = (item: ClassDates): string | undefined =>
  item.oddWeek ? undefined : describeWeeks(item);

/** Whether two classes of that weekday are never held on one date. */
export function takeTurns(a: ClassDates, b: ClassDates, day: Day): boolean {
  const [end] = [a.lastDate, b.lastDate].sort();
  const lastShared = end && startOfWeek(end, day);
  const isApart = lastShared !== undefined && !(isWithinDates(a, lastShared) && isWithinDates(b, lastShared));
  return isApart || Boolean(a.weeks && b.weeks && a.weeks !== b.weeks);
}

export function withoutDates<Item extends ClassDates>(item: Item): Item {
  return { ...item, firstDate: undefined, lastDate: undefined, weeks: undefined };
}
