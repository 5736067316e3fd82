import clsx from "clsx";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { useState, type ReactNode } from "react";
import { placeIn, WeekGrid } from "@/components/timeline/week-grid";
import { useNow, useSettings } from "@/context/user-context";
import type { Color } from "@/lib/model/entry";
import { DAYS, formatDuration, formatSpan, lengthOf, type Slot } from "@/lib/model/time";
import { hoursOf } from "@/lib/schedule/timeline/hours";
import { campusHours } from "@/lib/schedule/week/free-time";
import { announce } from "@/lib/student/tab/dispatch";
import { WeekdayTabs } from "./weekday-tabs";

export interface Block extends Slot {
  title: string;
  detail: string;
  /** Grey without one. */
  color?: Color;
  /** Before the detail: a type, or who is there. */
  mark?: ReactNode;
  /** It may not be this week's. */
  unsure?: boolean;
}

function BlockBox({ block, when }: { block: Block; when: string }) {
  const { title, detail, color, mark, unsure } = block;
  return (
    <div
      data-color={color}
      title={`${title} · ${when} · ${detail}`}
      className={clsx(
        "flex size-full flex-col gap-0.5 overflow-hidden rounded-xl border px-2 py-1 text-xs @max-[7rem]:px-1 @max-[7rem]:text-[0.6875rem]",
        color ? "bg-tint" : "bg-raised",
        unsure ? "border-edge border-dashed" : color ? "border-tone/30" : "border-line",
      )}
    >
      <span className="line-clamp-2 shrink-0 leading-tight font-bold wrap-break-word hyphens-auto [@container(height>6rem)]:line-clamp-3">
        {title}
      </span>
      <span className="sr-only"> {when} </span>
      <span className="text-muted min-h-0 items-center gap-1.5 [@container(height<6rem)]:flex">
        <span className="flex shrink-0 flex-wrap gap-0.5 empty:hidden">{mark}</span>{" "}
        <span className="[@container(height<6rem)]:truncate">{detail}</span>
      </span>
      {unsure && <span className="sr-only"> (not certain)</span>}
    </div>
  );
}

interface BlockWeekProps {
  label: string;
  blocks: Block[];
  /** Drawn as bands. */
  free?: Slot[];
  opensOn?: typeof ALL;
}

const ALL = "All";
const shownParser = parseAsStringLiteral([ALL, ...DAYS]);

/** A week to look at, not to edit. A phone opens on today; the day on show is in the URL. */
export function BlockWeek({ label, blocks, free = [], opensOn }: BlockWeekProps) {
  const [{ clock }, now] = [useSettings(), useNow()];
  const [chosen, choose] = useQueryState("show", shownParser);
  const [narrow] = useState(() => matchMedia("(width < 40rem)").matches);
  const { days, ...span } = campusHours(blocks);
  const hours = hoursOf([span]);
  const wanted = chosen ?? opensOn ?? (narrow ? now.day : ALL);
  const shown = days.find((day) => day === wanted) ?? ALL;

  const bandOf = (slot: Slot) => (
    <div key={slot.start} data-color="lime" className="absolute inset-x-0 p-0.5" style={placeIn(hours, slot)}>
      <p className="border-tone bg-tint text-tone grid size-full place-items-center overflow-hidden rounded-xl border border-dashed text-center text-xs font-bold">
        All free · {formatDuration(lengthOf(slot))}
      </p>
    </div>
  );

  return (
    <div className="space-y-3">
      <WeekdayTabs
        options={[ALL, ...days]}
        value={shown}
        onChange={(day) => {
          void choose(day);
          announce(`Showing ${day === ALL ? "the whole week" : day}.`);
        }}
      />
      <WeekGrid
        label={label}
        clock={clock}
        hours={hours}
        now={span.start <= now.time && now.time < span.end ? now.time : undefined}
        days={(shown === ALL ? days : [shown]).map((day) => ({
          name: day,
          today: day === now.day,
          items: blocks.flatMap((block, at) => (block.day === day ? { ...block, key: String(at) } : [])),
          backdrop: free.filter((slot) => slot.day === day).map(bandOf),
        }))}
        renderItem={(block) => <BlockBox block={block} when={formatSpan(block, clock)} />}
      />
    </div>
  );
}
