import { Puzzle } from "lucide-react";
import { useMemo } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { describeConflict, findConflict, type Choice } from "@/lib/planner/conflict";
import type { Basket } from "@/lib/planner/planning";

/** The fewest choices that are in conflict, each with a button that gives it up. */
export function NoCombination({
  baskets,
  onGiveUp,
}: {
  baskets: Basket[];
  onGiveUp: (choice: Choice) => void;
}) {
  const conflict = useMemo(() => findConflict(baskets), [baskets]);
  const text =
    conflict.length > 0
      ? describeConflict(conflict)
      : "No basket is being planned. Tick one that has an elective that fits.";
  return (
    <EmptyState icon={Puzzle} heading="h3" title="No clash-free combination" text={text}>
      {conflict.map((choice) => (
        <Button key={choice.basket} onClick={() => onGiveUp(choice)}>
          {choice.pin ? `Unpin ${choice.pin.name}` : `Leave out ${choice.basket}`}
        </Button>
      ))}
    </EmptyState>
  );
}
