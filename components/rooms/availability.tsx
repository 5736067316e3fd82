import clsx from "clsx";
import { useAnnounced } from "@/components/ui/use-announced";
import { useSettings } from "@/context/use-settings";
import { groupBy } from "@/lib/common/group-by";
import { countOf } from "@/lib/common/words";
import type { Listing } from "@/lib/directory/directory";
import { formatDuration, formatTime, lengthOf, type Day } from "@/lib/model/time";
import { statusAt } from "@/lib/week/free-time";
import { DayBar } from "./day-bar";
import { ListingLink } from "./listing-link";
import type { Scope } from "./use-campus";

// Less than this is not worth walking to.
const SOON_MINUTES = 30;

/** A room that is named once, or a teacher known by initials alone. */
function isObscure({ kind, name, aliases, classes }: Listing): boolean {
  return kind === "room" ? classes.length === 1 : aliases.includes(name);
}

interface AvailabilityProps {
  scope: Scope;
  listings: Listing[];
  noun: "room" | "teacher";
  day: Day;
  time: string;
}

/** The rooms or teachers with no class listed, the longest free first, and then those in a class. */
export function Availability({ scope, listings, noun, day, time }: AvailabilityProps) {
  const { clock } = useSettings();
  const rows = listings.map((listing) => ({ listing, ...statusAt(listing.classes, day, time) }));
  const untilOf = ({ until }: { until: string | null }) => until ?? "24:00";
  const free = rows
    .filter(({ on }) => on.length === 0)
    .sort(
      (a, b) =>
        untilOf(b).localeCompare(untilOf(a)) || Number(isObscure(a.listing)) - Number(isObscure(b.listing)),
    );
  const busy = rows.filter(({ on }) => on.length > 0).sort((a, b) => untilOf(a).localeCompare(untilOf(b)));
  useAnnounced(`No class is listed for ${free.length} of ${countOf(rows.length, noun)} on ${day}.`);

  const groups = [...groupBy(free, ({ until }) => until)].map(([until, members]) => {
    const minutes = until === null ? Infinity : lengthOf({ start: time, end: until });
    return {
      title: `No class listed ${until ? `until ${formatTime(until, clock)}` : "for the rest of the day"}`,
      aside: until && formatDuration(minutes),
      color: minutes < SOON_MINUTES ? "amber" : "lime",
      members,
    };
  });
  if (busy.length > 0) groups.push({ title: "In class", aside: null, color: "rose", members: busy });

  return groups.map(({ title, aside, color, members }) => (
    <section key={title} aria-label={title} data-color={color} className="pt-2">
      <div className="mb-2 flex flex-wrap items-baseline gap-x-2">
        <h2 className="text-lg font-bold">{title}</h2>
        <p className="text-tone text-sm font-semibold">
          {aside && `${aside} · `}
          {countOf(members.length, noun)}
        </p>
      </div>
      <ul
        className={clsx(
          "grid gap-2",
          noun === "room" && color !== "rose"
            ? "grid-cols-[repeat(auto-fill,minmax(6.5rem,1fr))]"
            : "grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] sm:grid-cols-[repeat(auto-fill,minmax(13rem,1fr))]",
        )}
      >
        {members.map(({ listing, on, until }) => (
          <li key={listing.id}>
            <ListingLink
              scope={scope}
              listing={listing}
              className="bg-surface border-line hover:border-tone flex h-full flex-col rounded-2xl border p-3 transition-colors"
            >
              <span className="leading-snug font-bold wrap-anywhere">{listing.name}</span>{" "}
              <span className="text-muted text-xs wrap-anywhere">{listing.detail}</span>
              {on.length > 0 && until && (
                <span className="text-muted text-xs wrap-anywhere">
                  <span className="text-tone block font-semibold"> Until {formatTime(until, clock)} </span>
                  {[...new Set(on.map(({ subject }) => subject))].join(", ")}
                  {noun === "teacher" && on[0]?.room && ` · ${on[0].room}`}
                </span>
              )}
              <DayBar classes={listing.classes.filter((item) => item.day === day)} time={time} />
            </ListingLink>
          </li>
        ))}
      </ul>
    </section>
  ));
}
