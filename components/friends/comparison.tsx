import { BlockWeek, type Block } from "@/components/schedule/block-week";
import { useAnnounced } from "@/components/ui/use-announced";
import { countOf } from "@/lib/common/words";
import { compareWeeks, type Gathering } from "@/lib/friends/compare";
import type { Person } from "@/lib/friends/person";
import type { BasketHours } from "@/lib/friends/unknown-electives";
import { Avatars, personColor } from "./avatar";
import { CommonFree } from "./common-free";
import { SharedClasses } from "./shared-classes";

function blockOf({ entry, people, unsure }: Gathering<Person>): Block {
  const [only] = people.length === 1 ? people : [];
  return {
    ...entry,
    title: entry.name,
    detail: [entry.room, people.map(({ label }) => label).join(", ")].filter(Boolean).join(" · "),
    color: only ? personColor(only.at) : "amber",
    mark: <Avatars people={people} />,
    unsure,
  };
}

function blockOfBasket({ hours, people }: { hours: BasketHours; people: Person[] }): Block {
  return {
    ...hours,
    title: hours.isCertain ? hours.basket : `Perhaps ${hours.basket}`,
    detail: people.map(({ label }) => label).join(", "),
    mark: <Avatars people={people} />,
    unsure: !hours.isCertain,
  };
}

export function Comparison({ people }: { people: Person[] }) {
  const { gatherings, shared, hours, free, perhaps, unknown } = compareWeeks(people);
  useAnnounced(
    `Comparing ${people.length} schedules: ${countOf(free.length, "free time")} in common, ${countOf(shared.length, "shared class", "shared classes")}.`,
  );
  return (
    <>
      <div className="grid gap-4 md:grid-cols-2">
        <CommonFree free={free} hours={hours} />
        <SharedClasses shared={shared} everyone={people.length} />
        {perhaps.length > 0 && <CommonFree perhaps free={perhaps} hours={hours} />}
      </div>
      <h2 className="pt-2 text-lg font-bold">Your weeks, overlaid</h2>
      <BlockWeek
        label="Everyone's week"
        blocks={[...gatherings.map(blockOf), ...unknown.map(blockOfBasket)]}
        free={free}
      />
    </>
  );
}
