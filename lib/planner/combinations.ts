import { groupBy } from "@/lib/common/lists";
import type { PlacedEntry } from "@/lib/model/entry";
import { bySlot, toMinutes, type Slot } from "@/lib/model/time";
import { gapsBefore } from "@/lib/schedule/week/clashes";
import { TEACHING_DAYS } from "@/lib/schedule/week/free-time";
import { clashesWith, type Way } from "./baskets";

interface WeekScore {
  /** Of Monday to Saturday. */
  freeDays: number;
  gapMinutes: number;
  /** When the first class starts, in minutes, averaged over the days that have one. */
  start: number;
}

export const ORDERS = ["days", "gaps", "start"] as const;
export type Order = (typeof ORDERS)[number];

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

function scoreWeek(classes: readonly Slot[]): WeekScore {
  const byDay = groupBy(classes, ({ day }) => day);
  const days = [...byDay.values()].map((slots) => slots.sort(bySlot));
  const starts = days.flatMap(([first]) => (first ? toMinutes(first.start) : []));
  return {
    freeDays: TEACHING_DAYS.filter((day) => !byDay.has(day)).length,
    gapMinutes: sum(days.flatMap(gapsBefore)),
    start: Math.round(sum(starts) / (starts.length || 1)),
  };
}

/** Below zero where `a` is the better week. The other measures settle a tie. */
function compareScores(order: Order, a: WeekScore, b: WeekScore): number {
  const by = { days: b.freeDays - a.freeDays, gaps: a.gapMinutes - b.gapMinutes, start: b.start - a.start };
  return by[order] || by.days || by.gaps || by.start;
}

/** Ways of one basket that meet at the very same times, so that any of them gives the same week. */
export interface Alike {
  basket: string;
  ways: Way[];
  classes: PlacedEntry[];
}

export interface Combination {
  /** One for each basket. */
  parts: Alike[];
  score: WeekScore;
}

export interface Findings {
  /** Clash-free combinations, each way counted. */
  count: number;
  /** The different weeks that they give. */
  weeks: number;
  best: Record<Order, Combination[]>;
  cutShort: boolean;
}

const KEPT = 60;
// Real sheets take under two hundred, as a basket's electives mostly share their times.
const MAX_STEPS = 100_000;
// A few milliseconds of work.
const STEPS_PER_PAUSE = 200;

export function groupAlike(basket: string, ways: readonly Way[]): Alike[] {
  const timesOf = ({ classes }: Way) => classes.map(({ day, start, end }) => day + start + end).join();
  return [...groupBy(ways, timesOf).values()].map((same) => ({
    basket,
    ways: same,
    classes: same[0]?.classes ?? [],
  }));
}

function keepBest(best: Findings["best"], found: Combination): void {
  for (const order of ORDERS) {
    const at = best[order].findLastIndex(({ score }) => compareScores(order, score, found.score) <= 0);
    best[order].splice(at + 1, 0, found);
    best[order].splice(KEPT);
  }
}

/**
 * Finds the clash-free combinations of one way from each basket. It yields often, so that its caller can let the
 * page breathe. The student's events rule a way out (see `fitElective`), but only classes are scored.
 */
export function* searchCombinations(
  fixed: readonly PlacedEntry[],
  baskets: readonly { name: string; ways: readonly Way[] }[],
  maxSteps = MAX_STEPS,
): Generator<void, Findings> {
  const findings: Findings = { count: 0, weeks: 0, best: { days: [], gaps: [], start: [] }, cutShort: false };
  const fixedClasses = fixed.filter(({ origin }) => origin);
  const levels = baskets.map(({ name, ways }) => groupAlike(name, ways));
  let steps = 0;

  function* extend(parts: Alike[], taken: PlacedEntry[]): Generator<void> {
    const level = levels[parts.length];
    if (!level) {
      findings.weeks += 1;
      findings.count += parts.reduce((count, { ways }) => count * ways.length, 1);
      return keepBest(findings.best, { parts, score: scoreWeek([...fixedClasses, ...taken]) });
    }
    for (const part of level) {
      findings.cutShort = ++steps > maxSteps;
      if (findings.cutShort) return;
      if (steps % STEPS_PER_PAUSE === 0) yield;
      if (clashesWith(part.classes, taken).length === 0)
        yield* extend([...parts, part], [...taken, ...part.classes]);
    }
  }

  if (levels.length > 0 && levels.every((level) => level.length > 0)) yield* extend([], []);
  return findings;
}
