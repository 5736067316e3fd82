import { Check, Pin } from "lucide-react";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { Panel } from "@/components/ui/page";
import { useSettings } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { Color, PlacedEntry } from "@/lib/model/entry";
import { clashesWith, type Elective } from "@/lib/planner/baskets";
import type { Basket } from "@/lib/planner/planning";
import { listSlots } from "@/lib/schedule/calendar/describe";
import { Preview } from "./preview";

function Verdict({ elective: { ways, clashes } }: { elective: Elective }) {
  if (ways.length > 0) {
    const inSome = clashes.length > 0 ? ", in some groups" : "";
    return <span className="text-lime font-semibold">Fits your week{inSome}</span>;
  }
  const names = [...new Set(clashes.map(({ name }) => name))].join(", ");
  return (
    <span className="text-rose font-semibold">
      {names ? `Clashes with ${names}` : "Its own classes overlap"}
    </span>
  );
}

interface BasketPanelProps {
  basket: Basket;
  color: Color;
  fixed: PlacedEntry[];
  picked: string[];
  onInclude: (included: boolean) => void;
  onPin: (id: string | null) => void;
}

export function BasketPanel({ basket, color, fixed, picked, onInclude, onPin }: BasketPanelProps) {
  const { clock } = useSettings();
  const { name, electives, state, pinned, standing, foreign } = basket;
  const around = fixed.filter(({ origin }) => !electives.some(({ id }) => id === origin?.subjectId));
  const mine = electives.filter(({ id }) => picked.includes(id)).map((elective) => elective.name);

  return (
    <Panel aria-label={name} data-color={color} className="py-2!">
      <div className="flex flex-wrap items-center gap-x-2">
        <span className="bg-tone size-2.5 rounded-full" />
        <h3 className="font-bold wrap-anywhere">{name}</h3>
        <span className="text-muted flex-1 text-sm">{countOf(electives.length, "elective")}</span>
        <Checkbox checked={state !== "left out"} onChange={({ target }) => onInclude(target.checked)}>
          Plan<span className="sr-only"> {name}</span>
        </Checkbox>
      </div>
      {state === "left out" ? (
        <p className="text-muted pb-2 text-sm">
          {standing === "foreign" ? "It seems to be for other batches. " : ""}Left out
          {mine.length > 0 && `: you keep ${mine.join(", ")}`}.
        </p>
      ) : (
        <ul>
          {electives.map((elective) => {
            const { id, classes } = elective;
            const isPinned = elective === pinned;
            const colorOf = (entry: PlacedEntry) =>
              clashesWith([entry], around).length > 0 ? "rose" : color;
            return (
              <li key={id} className="border-line flex gap-3 border-t py-3">
                <Preview
                  title={elective.name}
                  fixed={around}
                  added={classes.map((entry) => ({ ...entry, color: colorOf(entry) }))}
                  className="mt-1 w-14"
                />
                <div className="min-w-0 flex-1 text-xs wrap-anywhere">
                  <p className="text-sm font-bold">
                    {elective.name}{" "}
                    {picked.includes(id) && (
                      <Badge color={color} icon={Check}>
                        Yours
                      </Badge>
                    )}
                  </p>
                  <p className="text-muted my-0.5">{listSlots(classes, clock)}</p>
                  <Verdict elective={elective} />
                  {standing !== "foreign" && foreign.includes(elective) && (
                    <p className="text-muted">It seems to be for other batches. Pin it to plan with it.</p>
                  )}
                </div>
                <IconButton
                  icon={Pin}
                  label={`Pin ${elective.name}`}
                  aria-pressed={isPinned}
                  variant={isPinned ? "primary" : "quiet"}
                  className="-mr-1"
                  onClick={() => onPin(isPinned ? null : id)}
                />
              </li>
            );
          })}
        </ul>
      )}
    </Panel>
  );
}
