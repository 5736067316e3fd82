// The student's calendar is kept with the published one that it was made over. What differs between the two is
// theirs, and is done again to whatever is published now.
import { dequal } from "dequal/lite";
import { replayList } from "@/lib/common/replay-list";
import type { Closure, TermDates, TermEvent } from "@/lib/model/dates";
import type { OwnDates } from "@/lib/model/stored";
import { byRange, daysBetween } from "@/lib/model/date";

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

/** One of the student's holidays or test weeks, and the published one that gives it other days. */
export interface Disagreement {
  mine: Closure;
  published: Closure;
}

const TEST = /\b(T\W?\d|mid|end)/i;

/** "T1" and "T1 Examination" are one test week, and "Holi" and "Holi break" one holiday. */
function isSameOccasion(a: Closure, b: Closure): boolean {
  if (Math.abs(daysBetween(a.from, b.from)) > FURTHEST_MOVE_DAYS) return false;
  const [one = "", other = ""] = [a, b].map(({ name }) =>
    (TEST.exec(name)?.[0].replace(/\W/, "") ?? name).toUpperCase(),
  );
  const areTests = a.kind === "exams" && b.kind === "exams" && !(TEST.test(a.name) && TEST.test(b.name));
  return (
    areTests || (one !== "HOLIDAY" && other !== "HOLIDAY" && (one.includes(other) || other.includes(one)))
  );
}

/** Where the publisher has given other days for something that the student typed, since they typed it. */
export function disagreements(published: TermDates | null, own: OwnDates | undefined): Disagreement[] {
  if (!published || !own?.dates || own.over === "unknown") return [];
  const notIn = (list: Closure[]) => (closure: Closure) =>
    !list.some((other) => byRange(other, closure) === 0);
  const seen = own.over?.closures ?? [];
  const unseen = published.closures.filter(notIn([...seen, ...own.dates.closures]));
  return own.dates.closures.filter(notIn([...seen, ...published.closures])).flatMap((mine) => {
    const rival = unseen.find((closure) => isSameOccasion(mine, closure));
    return rival ? { mine, published: rival } : [];
  });
}

/** The published calendar with the student's changes. Where they disagree, the published days hold until asked. */
export function datesWithChanges(published: TermDates | null, own: OwnDates | undefined): TermDates | null {
  if (!own?.dates || !published) return own?.dates ?? published;
  const disputed = disagreements(published, own).map(({ mine }) => mine);
  const mine = {
    ...own.dates,
    closures: own.dates.closures.filter((closure) => !disputed.includes(closure)),
  };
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

/** What to store once the student has said whose days are right. */
export function settleDisagreements(
  published: TermDates,
  own: OwnDates,
  holds: keyof Disagreement,
): Pick<OwnDates, "dates" | "over"> {
  const open = disagreements(published, own);
  const shown = datesWithChanges(published, own)!;
  const closures = shown.closures.map(
    (closure) => open.find((each) => each.published === closure)?.[holds] ?? closure,
  );
  return changesOver(published, { ...shown, closures });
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
