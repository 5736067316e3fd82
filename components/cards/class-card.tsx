import clsx from "clsx";
import { dequal } from "dequal/lite";
import { memo } from "react";
import { ChangeBadge } from "@/components/entry/entry-style";
import { Badge } from "@/components/ui/badge";
import { TYPE_NAMES } from "@/lib/model/entry";
import { formatSpan, type Clock } from "@/lib/model/time";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

interface ClassCardProps {
  entry: DatedEntry;
  clock: Clock;
  clashes: boolean;
  guessed: boolean;
  /** Null in a usual week, which stands for no date. */
  state: "past" | "on" | "to come" | null;
  onOpen: (entry: DatedEntry) => void;
}

/** A longer room, such as "AI SKILL LAB", is set smaller. */
const SHORT_ROOM = 7;

/** `data-end`, `data-name` and `data-fact` are for lib/offline/first-paint, which runs before React. */
function Card({ entry, clock, clashes, guessed, state, onOpen }: ClassCardProps) {
  const { cancelled, undecided, room } = entry;
  // A lab's name says that it is one, and anything else is a lecture unless its card says otherwise.
  const isUsualType = entry.type === (/\blab\b/i.test(entry.name) ? "P" : "L");
  const [start, end] = formatSpan(entry, clock).split("–");
  return (
    <button
      type="button"
      data-entry={entry.key}
      data-color={entry.color}
      data-end={state && !cancelled ? entry.end : undefined}
      data-past={state === "past" || undefined}
      onClick={() => onOpen(entry)}
      className={clsx(
        "class-card",
        cancelled || undecided ? "border-edge border-dashed" : "bg-tint border-tone/15",
      )}
    >
      {state === "on" && <span data-live className="border-tone absolute -inset-px rounded-xl border-2" />}
      <span
        data-fact
        className={clsx("text-muted text-xs tabular-nums [grid-area:time]", cancelled && "line-through")}
      >
        <span className="max-sm:text-ink max-sm:block max-sm:text-sm max-sm:font-bold">{start}</span>–{end}
      </span>{" "}
      <span data-name className="text-sm/4.5 font-bold wrap-anywhere [grid-area:name]">
        {entry.name}
      </span>{" "}
      <span
        data-fact
        className={clsx(
          "text-right leading-tight font-extrabold wrap-anywhere [grid-area:room]",
          (room?.length ?? 0) > SHORT_ROOM ? "text-xs" : "text-lg sm:text-sm",
        )}
      >
        {/* A list of rooms wraps after its commas. */}
        {room?.split(",").flatMap((part, at) => (at > 0 ? [",", <wbr key={at} />, part] : part))}
      </span>{" "}
      <span
        data-fact
        data-usual={isUsualType || undefined}
        className="text-muted truncate text-xs [grid-area:about]"
      >
        <span className="text-tone font-semibold">{TYPE_NAMES[entry.type]}</span>
        {entry.teachers.length > 0 && ` · ${entry.teachers.join(", ")}`}
      </span>{" "}
      <span className="col-span-full flex flex-wrap gap-x-1 text-xs wrap-anywhere empty:hidden">
        {entry.remark && <span className="text-tone w-full font-semibold">{entry.remark} </span>}
        {entry.note && <span className="text-muted line-clamp-2 w-full italic">{entry.note} </span>}
        <ChangeBadge entry={entry} />
        {clashes && <Badge color="rose">Clash</Badge>}
        {undecided && <Badge>One of several groups</Badge>}
        {entry.origin?.question && <Badge>Which course?</Badge>}
        {guessed && <Badge>A guess</Badge>}
        {entry.edited && <Badge color="sky">Edited</Badge>}
      </span>
    </button>
  );
}

/** A pick or an edit makes every entry anew, though few of them differ. */
export const ClassCard = memo(Card, dequal);
