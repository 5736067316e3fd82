// The student's calendar is kept with the published one that it was made over. What differs between the two is
// theirs, and is done again to whatever is published now.
import { dequal } from "dequal/lite";
import { replayList } from "@/lib/common/replay-list";
import type { TermDates, TermEvent } from "@/lib/model/dates";
import type { OwnDates } from "@/lib/model/schedule";
import { byRange, daysBetween } from "./date";

/** A holiday that follows the moon moves by a day or two, and a test week by a week or two. */
const FURTHEST_MOVE_DAYS = 21;

const keyOf = ({ name, from, to }: TermEvent): string => [name, from, to].join();

/** Without the notices, which are kept apart. Null where there is nothing else. */
export function calendarAlone(dates: TermDates | null): TermDates | null {
  if (!dates) return null;
  const { notices, unknown, ...calendar } = dates;
  return unknown ? null : calendar;
}

/** The published periods that some of these are a copy or a correction of. */
function originalsOf<Period extends TermEvent>(mine: Period[], published: Period[]): Period[] {
  const isIn = (list: Period[], period: Period) => list.some((other) => keyOf(other) === keyOf(period));
  const corrected = mine.filter((period) => !isIn(published, period));
  const isLike = (a: Period, b: Period) =>
    a.name === b.name ? Math.abs(daysBetween(a.from, b.from)) <= FURTHEST_MOVE_DAYS : byRange(a, b) === 0;
  return published.filter((period) => isIn(mine, period) || corrected.some((own) => isLike(own, period)));
}

/** For a calendar that was not made over a known one: as much of the published one as it seems to rest on. */
export function likelyOriginal(mine: TermDates, published: TermDates): TermDates {
  return {
    ...published,
    closures: originalsOf(mine.closures, published.closures),
    events: originalsOf(mine.events, published.events),
  };
}

/** The published calendar with the student's changes. Where both have changed a day, the publisher did so later. */
export function datesWithChanges(published: TermDates | null, own: OwnDates | undefined): TermDates | null {
  const mine = own?.dates;
  if (!mine || !published) return mine ?? published;
  const over = own.over && own.over !== "unknown" ? own.over : likelyOriginal(mine, published);
  // Days that were typed for want of published ones give way to those.
  const day = <Field extends keyof TermDates>(field: Field) =>
    (own.over && over[field] === published[field] ? mine : published)[field];
  return {
    firstDay: day("firstDay"),
    firstYearsFirstDay: day("firstYearsFirstDay"),
    lastDay: day("lastDay"),
    closures: replayList(published.closures, over.closures, mine.closures, keyOf).sort(byRange),
    events: replayList(published.events, over.events, mine.events, keyOf).sort(byRange),
  };
}

/** What to store for a calendar that the student has saved. Nothing, where it is the published one. */
export function changesOver(published: TermDates | null, saved: TermDates): Pick<OwnDates, "dates" | "over"> {
  const inOrder = (dates: TermDates | null) =>
    dates && {
      ...dates,
      closures: [...dates.closures].sort(byRange),
      events: [...dates.events].sort(byRange),
    };
  const [over, dates] = [calendarAlone(published), calendarAlone(saved)];
  return dequal(inOrder(over), inOrder(dates))
    ? { dates: null, over: undefined }
    : { dates, over: over ?? undefined };
}
