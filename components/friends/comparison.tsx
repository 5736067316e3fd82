import { BlockWeek, type Block } from "@/components/schedule/block-week";
import { useAnnounced } from "@/components/ui/use-announced";
import { useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { countOf, dotted } from "@/lib/common/words";
import { compareWeeks, type BasketHours, type Gathering } from "@/lib/friends/compare";
import type { Person } from "@/lib/friends/person";
import { TYPE_NAMES } from "@/lib/model/entry";
import { formatDuration, formatSpan, lengthOf, type Slot } from "@/lib/model/time";
import { listSlots } from "@/lib/schedule/calendar/describe";
import type { CampusHours } from "@/lib/schedule/week/free-time";
import { Avatars, personColor } from "./avatar";
import { ShortList } from "./short-list";

interface CommonFreeProps {
  free: Slot[];
  hours: CampusHours;
  /** These are the hours that an unknown elective may fill. */
  perhaps?: boolean;
}

function CommonFree({ free, hours, perhaps }: CommonFreeProps) {
  const { clock } = useSettings();
  const longest = Math.max(...free.map(lengthOf));
  return (
    <ShortList
      title={perhaps ? "Maybe free" : "Free together"}
      about={perhaps ? "Depends on electives." : `Longest first, ${formatSpan(hours, clock)}.`}
      empty="No time suits everyone. Add their electives, or try fewer friends."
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

/** A line for each subject and company, the largest company first. */
function SharedClasses({ shared, everyone }: { shared: Gathering<Person>[]; everyone: number }) {
  const { clock } = useSettings();
  const lines = groupBy(
    [...shared].sort((a, b) => b.people.length - a.people.length),
    ({ entry, people, unsure }) => [entry.name, entry.type, unsure, ...people.map(({ at }) => at)].join(),
  );
  return (
    <ShortList
      title="Classes you share"
      about={`${countOf(shared.length, "class", "classes")}  a week.`}
      empty="None."
    >
      {[...lines].map(([key, same]) => {
        const { entry, people, unsure } = same[0]!;
        return (
          <li key={key} className="border-line py-2 text-xs wrap-anywhere not-last:border-b">
            <p className="flex flex-wrap items-center justify-between gap-x-3">
              <b className="text-sm">{entry.name}</b>{" "}
              <span className="text-muted flex flex-wrap items-center gap-0.5">
                <Avatars people={people} />
                <span className="ml-1">
                  {people.length === everyone ? "Everyone" : people.map(({ label }) => label).join(", ")}
                </span>
              </span>
            </p>
            <p className="text-muted mt-0.5">
              {TYPE_NAMES[entry.type]} ·{" "}
              {listSlots(
                same.map((one) => one.entry),
                clock,
              )}
              {unsure && " · if in the same group"}
            </p>
          </li>
        );
      })}
    </ShortList>
  );
}

function blockOf({ entry, people, unsure }: Gathering<Person>): Block {
  const [only] = people.length === 1 ? people : [];
  return {
    ...entry,
    title: entry.name,
    detail: dotted(entry.room, people.map(({ label }) => label).join(", ")),
    color: only ? personColor(only.at) : "amber",
    mark: <Avatars people={people} />,
    unsure,
  };
}

function blockOfBasket({ hours, people }: { hours: BasketHours; people: Person[] }): Block {
  return {
    ...hours,
    title: hours.isCertain ? hours.basket : `Maybe ${hours.basket}`,
    detail: people.map(({ label }) => label).join(", "),
    mark: <Avatars people={people} />,
    unsure: !hours.isCertain,
  };
}

/** The answer, which comes before the list of who is compared. */
export function FreeTogether({ people }: { people: Person[] }) {
  const { free, hours } = compareWeeks(people);
  return <CommonFree free={free} hours={hours} />;
}

export function Comparison({ people }: { people: Person[] }) {
  const { gatherings, shared, hours, free, perhaps, unknown } = compareWeeks(people);
  useAnnounced(
    `Comparing ${people.length} schedules: ${countOf(free.length, "free time")} in common, ${countOf(shared.length, "shared class", "shared classes")}.`,
  );
  return (
    <>
      <div className="grid grid-cols-1 gap-4 md:grid-cols-none md:auto-cols-fr md:grid-flow-col">
        {perhaps.length > 0 && <CommonFree perhaps free={perhaps} hours={hours} />}
        <SharedClasses shared={shared} everyone={people.length} />
      </div>
      <h2 className="pt-2 text-lg font-bold">Everyone&apos;s week</h2>
      <BlockWeek
        label="Everyone's week"
        blocks={[...gatherings.map(blockOf), ...unknown.map(blockOfBasket)]}
        free={free}
      />
    </>
  );
}
