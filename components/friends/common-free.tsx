import { useSettings } from "@/context/use-settings";
import { formatDuration, formatSpan, lengthOf, type Slot } from "@/lib/model/time";
import type { CampusHours } from "@/lib/week/free-time";
import { ShortList } from "./short-list";

interface CommonFreeProps {
  free: Slot[];
  hours: CampusHours;
  /** These are the hours that an unknown elective may fill. */
  perhaps?: boolean;
}

export function CommonFree({ free, hours, perhaps }: CommonFreeProps) {
  const { clock } = useSettings();
  const longest = Math.max(...free.map(lengthOf));
  return (
    <ShortList
      title={perhaps ? "Perhaps free" : "Free together"}
      about={
        perhaps
          ? "An elective that is not known may meet then."
          : `Longest first, within ${formatSpan(hours, clock)}.`
      }
      empty="There is no time when everyone is sure to be free. Add their electives, or try fewer schedules."
    >
      {free.map((slot) => (
        <li key={slot.day + slot.start} data-color={perhaps ? "amber" : "lime"} className="py-2">
          <p className="flex flex-wrap items-baseline gap-x-2">
            <b>{slot.day}</b>{" "}
            <span className="text-muted flex-1 text-sm tabular-nums">{formatSpan(slot, clock)}</span>{" "}
            <b className="text-tone text-sm">{formatDuration(lengthOf(slot))}</b>
          </p>
          <div className="bg-raised mt-1.5 h-1.5 rounded-full">
            <div
              className="bg-tone h-full rounded-full"
              style={{ width: `${(lengthOf(slot) / longest) * 100}%` }}
            />
          </div>
        </li>
      ))}
    </ShortList>
  );
}
