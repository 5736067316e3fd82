import { Puzzle } from "lucide-react";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { useEffect, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Choices } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/page";
import { useAnnounced } from "@/components/ui/use-announced";
import type { Picks } from "@/lib/model/link";
import type { Way } from "@/lib/planner/baskets";
import { ORDERS, searchCombinations, type Findings } from "@/lib/planner/combinations";
import { describeConflict, findConflict, type Choice } from "@/lib/planner/conflict";
import type { Basket, Planning } from "@/lib/planner/planning";
import { CombinationCard } from "./combination-card";

/** The fewest choices that are in conflict, each with a button that gives it up. */
function NoCombination({ baskets, onGiveUp }: { baskets: Basket[]; onGiveUp: (choice: Choice) => void }) {
  const conflict = useMemo(() => findConflict(baskets), [baskets]);
  const text = conflict.length > 0 ? describeConflict(conflict) : "Tick an elective group to plan.";
  return (
    <EmptyState icon={Puzzle} heading="h3" title="Nothing fits without a clash" text={text}>
      {conflict.map((choice) => (
        <Button key={choice.basket} onClick={() => onGiveUp(choice)}>
          {choice.pin ? `Unpin ${choice.pin.name}` : `Leave out ${choice.basket}`}
        </Button>
      ))}
    </EmptyState>
  );
}

// Half a frame, so that taps and scrolling never wait.
const SLICE_MS = 8;

interface Searched {
  findings: Findings | null;
  /** The findings are those of the wishes before; they stay on show so that focus does. */
  stale: boolean;
}

/** Searches in slices between the page's other work, and starts again when the planning changes. */
function useFindings(planning: Planning): Searched {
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

const ORDER_NAMES = { days: "Free days", gaps: "Fewest gaps", start: "Latest start" };
const orderParser = parseAsStringLiteral(ORDERS).withDefault("days");
const PAGE = 4;

function summary({ count, weeks }: Findings): string {
  const found = `${count.toLocaleString("en-IN")} clash-free combination${count === 1 ? "" : "s"}`;
  return weeks < count
    ? `${found} · ${weeks === 1 ? "all the same week" : `${weeks} different weeks`}`
    : found;
}

interface RankingProps {
  planning: Planning;
  picks: Picks;
  onApply: (ways: Way[]) => void;
  onGiveUp: (choice: Choice) => void;
}

export function Ranking({ planning, picks, onApply, onGiveUp }: RankingProps) {
  const [order, setOrder] = useQueryState("rank", orderParser);
  const [shown, setShown] = useState(PAGE);
  const { findings, stale } = useFindings(planning);
  useAnnounced(findings && !stale ? `${summary(findings)}, by ${ORDER_NAMES[order].toLowerCase()}.` : null);
  if (!findings) return <Loading label="Trying the combinations…" />;

  const best = findings.best[order];
  const blocked = planning.baskets.filter(({ state }) => state === "blocked").map(({ name }) => name);
  const cutShort =
    findings.cutShort ||
    planning.baskets.some(
      ({ state, electives }) => state === "planned" && electives.some((one) => one.cutShort),
    );
  return (
    <div aria-busy={stale} className="space-y-3">
      <Choices
        label="Rank by"
        options={ORDERS}
        value={order}
        onChange={(next) => void setOrder(next)}
        nameOf={(name) => ORDER_NAMES[name]}
      />
      <p className="text-muted text-sm">{stale ? "Trying the combinations…" : summary(findings)}</p>
      {blocked.length > 0 && (
        <Notice kind="warning" title={`Nothing in ${blocked.join(", ")} fits your week`} />
      )}
      {cutShort && (
        <Notice kind="warning" title="A better week may exist">
          There are too many to try. Pin an elective or leave a group out.
        </Notice>
      )}
      {best.length === 0 && !cutShort && <NoCombination baskets={planning.baskets} onGiveUp={onGiveUp} />}
      <ol aria-label="Combinations" className="grid items-start gap-3 empty:hidden sm:grid-cols-2">
        {best.slice(0, shown).map((combination, at) => (
          <CombinationCard
            key={order + at}
            {...{ combination, order, planning, picks }}
            place={at + 1}
            onApply={(ways) => stale || onApply(ways)}
          />
        ))}
      </ol>
      {shown < best.length && (
        <Button className="w-full" onClick={() => setShown(shown * 2)}>
          Show more
        </Button>
      )}
      {shown >= best.length && best.length < findings.weeks && (
        <p className="text-muted text-sm">These are the best {best.length}. Pin an elective to see others.</p>
      )}
    </div>
  );
}
