import { useEffect, useState } from "react";
import { searchCombinations, type Findings } from "@/lib/planner/combinations";
import type { Planning } from "@/lib/planner/planning";

// Half a frame, so that taps and scrolling never wait.
const SLICE_MS = 8;

export interface Searched {
  findings: Findings | null;
  /** The findings are those of the wishes before; they stay on show so that focus does. */
  stale: boolean;
}

/** Searches in slices between the page's other work, and starts again when the planning changes. */
export function useFindings(planning: Planning): Searched {
  const [done, setDone] = useState<{ planning: Planning; findings: Findings }>();
  useEffect(() => {
    const search = searchCombinations(
      planning.fixed,
      planning.baskets.filter(({ state }) => state === "planned"),
    );
    function slice(): void {
      const end = performance.now() + SLICE_MS;
      let step = search.next();
      while (!step.done && performance.now() < end) step = search.next();
      if (step.done) setDone({ planning, findings: step.value });
      else timer = setTimeout(slice);
    }
    let timer = setTimeout(slice);
    return () => clearTimeout(timer);
  }, [planning]);
  return { findings: done?.findings ?? null, stale: done?.planning !== planning };
}
