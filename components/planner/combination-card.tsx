import clsx from "clsx";
import { Check } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { useSettings } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { Picks } from "@/lib/model/link";
import { formatDuration, formatTime, toTime } from "@/lib/model/time";
import { isTaken, type Way } from "@/lib/planner/baskets";
import type { Alike, Combination, Order } from "@/lib/planner/combinations";
import type { Planning } from "@/lib/planner/planning";
import { basketColor, Preview } from "./preview";

const describeWay = ({ name, sections }: Way) => [name, ...sections.map(({ label }) => label)].join(" · ");
const keyOf = ({ subjectId, sections }: Way) => [subjectId, ...sections.map(({ id }) => id)].join();

interface CombinationCardProps {
  combination: Combination;
  place: number;
  order: Order;
  planning: Planning;
  picks: Picks;
  onApply: (ways: Way[]) => void;
}

export function CombinationCard({
  combination,
  place,
  order,
  planning,
  picks,
  onApply,
}: CombinationCardProps) {
  const { clock } = useSettings();
  const { parts, score } = combination;
  const [swapped, setSwapped] = useState<Record<string, string>>({});
  const colorOf = ({ basket }: Alike) =>
    basketColor(planning.baskets.findIndex(({ name }) => name === basket));
  const wayOf = ({ basket, ways }: Alike) =>
    ways.find((way) => keyOf(way) === swapped[basket]) ?? ways.find((way) => isTaken(way, picks)) ?? ways[0]!;
  const ways = parts.map(wayOf);
  const inUse = ways.every((way) => isTaken(way, picks));
  const figures = {
    days: score.freeDays > 0 ? countOf(score.freeDays, "free day") : "No free day",
    gaps: score.gapMinutes > 0 ? `${formatDuration(score.gapMinutes)} of gaps` : "No gaps",
    start: `Starts at ${formatTime(toTime(score.start), clock)} on average`,
  };

  return (
    <li
      className={clsx("bg-surface space-y-3 rounded-3xl border p-4", inUse ? "border-accent" : "border-line")}
    >
      <div className="flex items-center gap-4">
        <Preview
          title={`combination ${place}`}
          fixed={planning.fixed}
          added={parts.flatMap((part) =>
            wayOf(part).classes.map((entry) => ({ ...entry, color: colorOf(part) })),
          )}
          className="w-24"
        />
        <div className="min-w-0 flex-1">
          <h3 className="text-lg leading-snug font-extrabold">
            <span className="text-accent">{place}.</span> {figures[order]}
          </h3>
          {Object.entries(figures).map(([measure, text]) =>
            measure === order ? null : (
              <p key={measure} className="text-muted text-sm">
                {text}
              </p>
            ),
          )}
        </div>
      </div>
      <ul className="space-y-2">
        {parts.map((part) => (
          <li
            key={part.basket}
            data-color={colorOf(part)}
            className="border-tone border-l-3 pl-3 text-sm wrap-anywhere"
          >
            <p className="text-muted text-xs">
              <b className="text-tone">{part.basket}</b>
              {part.ways.length > 1 && ` · any of ${part.ways.length} at the same times`}
            </p>
            {part.ways.length > 1 ? (
              <select
                aria-label={`${part.basket} in combination ${place}`}
                className="bg-tint mt-0.5 h-9 w-full truncate rounded-lg px-1.5 text-base font-semibold sm:text-sm"
                value={keyOf(wayOf(part))}
                onChange={({ target }) => setSwapped({ ...swapped, [part.basket]: target.value })}
              >
                {part.ways.map((way) => (
                  <option key={keyOf(way)} value={keyOf(way)}>
                    {describeWay(way)}
                  </option>
                ))}
              </select>
            ) : (
              <p className="font-semibold">{describeWay(wayOf(part))}</p>
            )}
          </li>
        ))}
      </ul>
      {/* Never disabled, so that it keeps the focus once it has been pressed. */}
      <Button
        variant={inUse ? "secondary" : "primary"}
        icon={inUse ? Check : undefined}
        aria-disabled={inUse}
        className="w-full"
        onClick={() => inUse || onApply(ways)}
      >
        {inUse ? "This is your week" : "Use this one"}
      </Button>
    </li>
  );
}
