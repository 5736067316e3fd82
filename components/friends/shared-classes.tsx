import { useSettings } from "@/context/use-settings";
import { listSlots } from "@/lib/calendar/describe-when";
import { groupBy } from "@/lib/common/group-by";
import { countOf } from "@/lib/common/words";
import type { Gathering } from "@/lib/friends/compare";
import type { Person } from "@/lib/friends/person";
import { TYPE_NAMES } from "@/lib/model/entry";
import { Avatars } from "./avatar";
import { ShortList } from "./short-list";

/** A line for each subject and company, the largest company first. */
export function SharedClasses({ shared, everyone }: { shared: Gathering<Person>[]; everyone: number }) {
  const { clock } = useSettings();
  const lines = groupBy(
    [...shared].sort((a, b) => b.people.length - a.people.length),
    ({ entry, people, unsure }) => [entry.name, entry.type, unsure, ...people.map(({ at }) => at)].join(),
  );
  return (
    <ShortList
      title="Classes you share"
      about={`${countOf(shared.length, "class", "classes")} a week in the same room.`}
      empty="No two of you sit in the same class."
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
