import clsx from "clsx";
import { MapPin, TriangleAlert } from "lucide-react";
import { ChangeBadge, TypeLabel } from "@/components/entry/entry-style";
import { Badge, Glyph } from "@/components/ui/badge";
import { formatSpan, type Clock } from "@/lib/model/time";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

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
        "hover:border-tone relative flex w-full flex-wrap items-center gap-x-2 rounded-2xl border py-1 pr-3.5 pl-5 text-left transition-colors sm:block sm:py-3",
        cancelled || undecided ? "border-edge border-dashed" : "bg-tint border-tone/15",
      )}
    >
      <span className="bg-tone absolute inset-y-3 left-2 w-1 rounded-full" />
      {isOn && <span data-live className="border-tone absolute -inset-px rounded-2xl border-2" />}
      <span className="flex w-full flex-wrap items-center justify-between gap-x-2">
        <span
          className={clsx(
            "text-muted text-xs sm:text-sm font-medium tabular-nums",
            cancelled && "line-through",
          )}
        >
          {formatSpan(entry, clock)}
        </span>{" "}
        <TypeLabel type={entry.type} />
      </span>{" "}
      <span className="block w-full leading-snug font-bold max-sm:text-sm/4.5 sm:mt-0.5 wrap-anywhere">
        {entry.name}
      </span>{" "}
      <span className="text-muted flex min-w-0 flex-1 basis-20 items-baseline gap-x-3 text-xs sm:mt-1 sm:text-sm empty:hidden">
        {entry.room && (
          <span className="text-ink max-w-2/3 shrink-0 font-semibold wrap-anywhere">
            <Glyph icon={MapPin} className="text-tone mr-1 inline size-3.5 align-[-2px]" />
            {entry.room}{" "}
          </span>
        )}
        {entry.teachers.length > 0 && (
          <span className="min-w-0 wrap-anywhere max-sm:truncate">{entry.teachers.join(", ")} </span>
        )}
      </span>
      {entry.remark && (
        <span className="text-tone order-last mt-1 block w-full text-sm font-semibold wrap-anywhere">
          {entry.remark}{" "}
        </span>
      )}
      {entry.note && (
        <span className="text-muted order-last mt-1 line-clamp-2 w-full text-sm italic wrap-anywhere">
          {entry.note}{" "}
        </span>
      )}
      <span className="flex flex-wrap gap-1 max-sm:*:py-0 sm:mt-1.5 empty:hidden">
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
