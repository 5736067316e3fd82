import clsx from "clsx";
import { useAnnounced } from "@/components/ui/use-announced";
import { useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { countOf, dotted } from "@/lib/common/words";
import type { Scope } from "@/lib/directory/campus";
import { whereaboutsOf, type CampusDay, type Listing, type Whereabouts } from "@/lib/directory/on-date";
import { formatDuration, formatTime, lengthOf, type Span } from "@/lib/model/time";
import { shareOf } from "@/lib/schedule/timeline/hours";
import { ListingLink } from "./listing-link";

// The same for every bar, so that bars can be compared at a glance.
const HOURS = { from: 8, to: 18 };

const leftOf = (time: string) => shareOf(HOURS, time) * 100;

/** A picture of one day: its classes in grey, and a dot at the chosen time. */
function DayBar({ classes, time }: { classes: Span[]; time: string }) {
  return (
    <span aria-hidden className="mt-auto block pt-2.5">
      <span className="bg-raised relative block h-1.5 rounded-full">
        {classes.map(({ start, end }, at) => (
          <span
            key={at}
            className="bg-edge absolute inset-y-0 rounded-xs"
            style={{ left: `${leftOf(start)}%`, right: `${100 - leftOf(end)}%` }}
          />
        ))}
        <span
          className="bg-tone ring-surface absolute -top-0.5 size-2.5 -translate-x-1/2 rounded-full ring-2"
          style={{ left: `${leftOf(time)}%` }}
        />
      </span>
    </span>
  );
}

// A room that is free for less than this is not worth walking to, and is shown in amber.
const SOON_MINUTES = 30;

/** A room that is named once, or a teacher known by initials alone. */
function isObscure({ kind, name, aliases, classes }: Listing): boolean {
  return kind === "room" ? classes.length === 1 : aliases.includes(name);
}

function Engagement({ listing, on, doubt, until, next }: Whereabouts & { listing: Listing }) {
  const { clock } = useSettings();
  if (!until || (on.length === 0 && !doubt)) return null;
  const rooms = listing.kind === "teacher" ? on.flatMap(({ room }) => room ?? []) : [];
  const what = [on.map(({ subject }) => subject), rooms].map((names) => [...new Set(names)].join(", "));
  return (
    <span className="text-muted text-xs wrap-anywhere">
      <span className="text-tone block font-semibold"> Until {formatTime(until, clock)} </span>
      {dotted(...what) || doubt?.why}
      {next && (
        <span className="block">
          {" "}
          Then {next.room ?? next.subject} at {formatTime(next.start, clock)}
        </span>
      )}
    </span>
  );
}

interface AvailabilityProps {
  scope: Scope;
  listings: Listing[];
  noun: "room" | "teacher";
  day: CampusDay;
  time: string;
  /** The URL's date and time, which a room's own page keeps. */
  chosen: Record<string, string>;
}

/** The rooms or teachers with no class listed, the longest free first, and then those in a class or in doubt. */
export function Availability({ scope, listings, noun, day, time, chosen }: AvailabilityProps) {
  const { clock } = useSettings();
  const untilOf = ({ until }: Whereabouts) => until ?? "24:00";
  const rows = listings.map((listing) => ({ listing, ...whereaboutsOf(listing, day, time) }));
  const inState = (wanted: Whereabouts["state"]) =>
    rows.filter(({ state }) => state === wanted).sort((a, b) => untilOf(a).localeCompare(untilOf(b)));
  const free = inState("free").sort(
    (a, b) =>
      untilOf(b).localeCompare(untilOf(a)) || Number(isObscure(a.listing)) - Number(isObscure(b.listing)),
  );
  useAnnounced(day.closed ?? `No class for ${free.length} of ${countOf(rows.length, noun)} on ${day.day}.`);

  // On a Saturday that follows Monday's timetable, the week opens on Monday.
  const paramsFor = ({ sheets: [sheet] }: Listing) =>
    chosen.date || chosen.day ? { ...chosen, show: (sheet && day.follows.get(sheet)) ?? day.day } : chosen;

  const freeGroups = [...groupBy(free, ({ until }) => until)].map(([until, members]) => {
    const minutes = until === null ? Infinity : lengthOf({ start: time, end: until });
    return {
      title: `No class ${until ? `until ${formatTime(until, clock)}` : "for the rest of the day"}`,
      aside: until && formatDuration(minutes),
      color: minutes < SOON_MINUTES ? "amber" : "lime",
      members,
    };
  });
  const groups = [
    { title: day.closed ?? "", aside: "No classes", color: "sky", members: inState("closed") },
    ...freeGroups,
    { title: "Maybe in class", aside: null, color: "amber", members: inState("perhaps") },
    { title: "In class", aside: null, color: "rose", members: inState("busy") },
    { title: "Probably typos", aside: null, color: "violet", members: inState("slip") },
  ].filter(({ members }) => members.length > 0);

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
          noun === "room" && ["free", "closed"].includes(members[0]?.state ?? "")
            ? "grid-cols-[repeat(auto-fill,minmax(6.5rem,1fr))]"
            : "grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] sm:grid-cols-[repeat(auto-fill,minmax(13rem,1fr))]",
        )}
      >
        {members.map((row) => (
          <li key={row.listing.id}>
            <ListingLink
              scope={scope}
              listing={row.listing}
              params={paramsFor(row.listing)}
              className="bg-surface border-line hover:border-tone flex h-full flex-col rounded-2xl border p-3 transition-colors"
            >
              <span className="leading-snug font-bold wrap-anywhere">{row.listing.name}</span>{" "}
              <span className="text-muted text-xs wrap-anywhere">{row.listing.detail}</span>
              <Engagement {...row} />
              <DayBar classes={row.classes} time={time} />
            </ListingLink>
          </li>
        ))}
      </ul>
    </section>
  ));
}
