import clsx from "clsx";
import { MapPin, TriangleAlert } from "lucide-react";
import { ChangeBadge } from "@/components/entry/change-badge";
import { TypeLabel } from "@/components/entry/entry-style";
import { Badge } from "@/components/ui/badge";
import { Glyph } from "@/components/ui/glyph";
import type { DatedEntry } from "@/lib/calendar/expand";
import { formatSpan, type Clock } from "@/lib/model/time";

interface ClassCardProps {
  entry: DatedEntry;
  clock: Clock;
  clashes: boolean;
  guessed: boolean;
  isOn: boolean;
  onOpen: (entry: DatedEntry) => void;
}

export function ClassCard({ entry, clock, clashes, guessed, isOn, onOpen }: ClassCardProps) {
  const { cancelled, undecided } = entry;
  return (
    <button
      type="button"
      data-entry={entry.key}
      data-color={entry.color}
      onClick={() => onOpen(entry)}
      className={clsx(
        "hover:border-tone relative block w-full rounded-2xl border py-3 pr-3.5 pl-5 text-left transition-colors",
        cancelled || undecided ? "border-edge border-dashed" : "bg-tint border-tone/15",
      )}
    >
      <span className="bg-tone absolute inset-y-3 left-2 w-1 rounded-full" />
      {isOn && <span data-live className="border-tone absolute -inset-px rounded-2xl border-2" />}
      <span className="flex flex-wrap items-center justify-between gap-x-2">
        <span className={clsx("text-muted text-sm font-medium tabular-nums", cancelled && "line-through")}>
          {formatSpan(entry, clock)}
        </span>{" "}
        <TypeLabel type={entry.type} />
      </span>{" "}
      <span className="mt-0.5 block leading-snug font-bold wrap-anywhere">{entry.name}</span>{" "}
      <span className="text-muted mt-1 flex items-baseline gap-x-3 text-sm empty:hidden">
        {entry.room && (
          <span className="text-ink max-w-2/3 shrink-0 font-semibold wrap-anywhere">
            <Glyph icon={MapPin} className="text-tone mr-1 inline size-3.5 align-[-2px]" />
            {entry.room}{" "}
          </span>
        )}
        {entry.teachers.length > 0 && (
          <span className="min-w-0 wrap-anywhere">{entry.teachers.join(", ")} </span>
        )}
      </span>
      {entry.remark && (
        <span className="text-tone mt-1 block text-sm font-semibold wrap-anywhere">{entry.remark} </span>
      )}
      {entry.note && (
        <span className="text-muted mt-1 line-clamp-2 text-sm italic wrap-anywhere">{entry.note} </span>
      )}
      <span className="mt-1.5 flex flex-wrap gap-1 empty:hidden">
        {cancelled && !entry.change && <span className="sr-only">Not held: {cancelled}</span>}
        <ChangeBadge entry={entry} />
        {clashes && (
          <Badge color="rose" icon={TriangleAlert}>
            Clash
          </Badge>
        )}
        {undecided && <Badge>One of several groups</Badge>}
        {entry.origin?.question && <Badge>Which course?</Badge>}
        {guessed && <Badge>A guess</Badge>}
        {entry.edited && <Badge color="sky">Edited</Badge>}
      </span>
    </button>
  );
}
