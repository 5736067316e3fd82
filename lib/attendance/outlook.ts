// Where a subject will stand. Every doubt goes against the student: an unmarked class counts as missed, and a
// percentage is rounded down.
import { countOf } from "@/lib/common/words";
import type { ClassType } from "@/lib/model/attendance";
import type { TermDates } from "@/lib/model/dates";
import { contains, type DateRange } from "@/lib/model/date";
import { weightOf, type Count, type Subject } from "./subjects";

const KINDS = { L: "Lectures", T: "Tutorials", P: "Labs" };

export const nameOfTypes = (types: readonly ClassType[]): string =>
  types.length > 1 ? "Lectures and tutorials" : KINDS[types[0]!];

export function formatPercent(count: Count): string {
  const percent = percentOf(count);
  return percent === null ? "–" : `${percent}%`;
}

/** For a glance. Rounded down, so 74.9% never reads as 75%. */
export const formatWholePercent = ({ attended, held }: Count): string =>
  held === 0 ? "–" : `${Math.floor((attended * 100) / held)}%`;

/** "Can miss 3 of the 20 classes left". */
export function describeOutlook({ left, best, canMiss }: Outlook, threshold: number): string {
  if (left === 0) {
    if (best.held === 0) return "No class by then";
    return `No class left: ${formatPercent(best)}${canMiss === null ? `, under ${threshold}%` : ""}`;
  }
  const classes = `${countOf(left, "class", "classes")} left`;
  if (canMiss === null) return `Can't reach ${threshold}%: ${formatPercent(best)} at best, with ${classes}`;
  if (canMiss === 0) return `Must attend ${left === 1 ? "the" : "all"} ${classes}`;
  if (canMiss === left) return `Can miss ${left === 1 ? "the" : "all"} ${classes}`;
  return `Can miss ${canMiss} of the ${classes}`;
}

/** To one decimal. Null where no class was held. */
export function percentOf({ attended, held }: Count): number | null {
  return held === 0 ? null : Math.floor((attended * 1000) / held) / 10;
}

export const meets = ({ attended, held }: Count, threshold: number): boolean =>
  attended * 100 >= threshold * held;

export interface Outlook {
  /** The classes still to come by then, less those that are skipped. */
  left: number;
  /** With all of those attended. */
  best: Count;
  /** Of those left, whichever they are. Null where even `best` is under the threshold. */
  canMiss: number | null;
}

/** At the end of the day `until`, or of the term. */
export function outlookOf(
  subject: Subject,
  threshold: number,
  { until, skip = [] }: { until?: string; skip?: readonly DateRange[] } = {},
): Outlook {
  const coming = subject.remaining.filter(({ date }) => date <= (until ?? date));
  const left = coming.filter(({ date }) => !skip.some((range) => contains(range, date)));
  const best = {
    attended: subject.attended + weightOf(left),
    held: subject.held + weightOf(subject.unmarked) + weightOf(coming),
  };
  if (!meets(best, threshold)) return { left: left.length, best, canMiss: null };
  let { attended } = best;
  const longestFirst = left.map(({ weight }) => weight).sort((a, b) => b - a);
  const spare = longestFirst.filter((weight) =>
    meets({ ...best, attended: (attended -= weight) }, threshold),
  );
  return { left: left.length, best, canMiss: spare.length };
}

/** The subject as it would be if every unmarked class turned out to be attended. */
export function withUnmarkedAttended(subject: Subject): Subject {
  const weight = weightOf(subject.unmarked);
  return { ...subject, attended: subject.attended + weight, held: subject.held + weight, unmarked: [] };
}

export interface Checkpoint {
  name: string;
  date: string;
}

const CHECKPOINTS = [
  { name: "Attendance review", words: /attendance.*review|review.*attendance/i },
  { name: "Debar list", words: /debar/i },
];

/** The calendar's next attendance review and its next debar date, where it has them. */
export function nextCheckpoints({ events }: TermDates, today: string): Checkpoint[] {
  return CHECKPOINTS.flatMap(({ name, words }) => {
    const dates = events
      .filter((event) => words.test(event.name) && event.to >= today)
      .map(({ from }) => from);
    const [first] = dates.sort();
    return first ? { name, date: first < today ? today : first } : [];
  }).sort((a, b) => a.date.localeCompare(b.date));
}
