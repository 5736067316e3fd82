import { groupBy } from "@/lib/common/lists";
import type { PlacedEntry } from "@/lib/model/entry";
import { clashesWith, type Way } from "./baskets";
import { compareScores, ORDERS, scoreWeek, type Order, type WeekScore } from "./week-score";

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
