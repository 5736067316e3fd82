import { Puzzle } from "lucide-react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { rivalBaskets, type Basket } from "@/lib/planner/planning";

function whyNone(baskets: Basket[], rivals: Basket[]): string {
  const planned = baskets.filter(({ state }) => state === "planned");
  if (planned.length === 0) return "No basket is being planned. Tick one that has an elective that fits.";
  const pinned = planned.find(({ ways }) => ways.length === 0)?.pinned;
  if (pinned)
    return `${pinned.name} is pinned, and cannot be taken without a clash. Unpin it to see the rest.`;
  if (rivals.length === 0) return "These baskets cannot all be taken. Leave one out, or unpin an elective.";
  return `${rivals.map(({ name, pinned }) => pinned?.name ?? name).join(" and ")} always clash with each other.`;
}

export function NoCombination({
  baskets,
  onLeaveOut,
}: {
  baskets: Basket[];
  onLeaveOut: (basket: string) => void;
}) {
  const rivals = rivalBaskets(baskets);
  return (
    <EmptyState icon={Puzzle} heading="h3" title="No clash-free combination" text={whyNone(baskets, rivals)}>
      {rivals.map(({ name }) => (
        <Button key={name} onClick={() => onLeaveOut(name)}>
          Leave out {name}
        </Button>
      ))}
    </EmptyState>
  );
}
