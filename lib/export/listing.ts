// A teacher's or a room's week, in the shapes that a batch's exports take.
import { dotted } from "@/lib/common/words";
import type { Scope } from "@/lib/directory/campus";
import type { ListedClass, Listing } from "@/lib/directory/on-date";
import type { TermCalendar } from "@/lib/model/dates";
import type { Entry } from "@/lib/model/entry";
import { datesForYear, datesOfSheet, knownDates } from "@/lib/schedule/calendar/term-dates";
import { entryOfClass } from "@/lib/schedule/week/entries";
import type { SheetRef } from "@/lib/schedule/week/find-sheet";
import { calendarEvents, type CalendarEvent } from "./calendar-events";
import { asFileName } from "./feed-files";

function entryOf({ unsure = [] }: Listing, item: ListedClass): Entry {
  const whom = `${item.batches.join(", ") || "Any batch"} · ${item.sheet.label}`;
  const doubt = unsure.includes(item.sheet) && "May be someone else's";
  const entry = entryOfClass(item);
  return {
    ...entry,
    key: `${item.sheet.id}/${entry.key}`,
    remark: dotted(whom, item.remark, doubt),
  };
}

export const listingEntries = (listing: Listing): Entry[] =>
  listing.classes.map((item) => entryOf(listing, item));

/**
 * Each class keeps to its own sheet's calendar, and begins on the day of that sheet's revision in force.
 * Null where a sheet's dates are not published.
 */
export function listingEvents(
  listing: Listing,
  { scope, calendar, sequence }: { scope: Scope; calendar: TermCalendar; sequence: number },
  refs: readonly SheetRef[],
): CalendarEvent[] | null {
  const events: CalendarEvent[] = [];
  for (const sheet of listing.sheets) {
    const dates = knownDates(datesOfSheet(calendar, sheet));
    if (!dates) return null;
    const own = listing.classes.filter((item) => item.sheet === sheet);
    const { revisions, version } = refs.find((ref) => ref.sheet.id === sheet.id)!.sheet;
    const since = revisions?.find((each) => each.version === version)?.date ?? undefined;
    events.push(
      ...calendarEvents({
        entries: own.map((item) => ({ ...entryOf(listing, item), since })),
        dates: datesForYear(dates, sheet.year),
        exams: { papers: [], missing: [] },
        notices: [],
        scope: [scope.in, scope.at, listing.kind, listing.id].join("/"),
        sequence,
      }),
    );
  }
  return events;
}

type Named = Pick<Listing, "kind" | "id">;

/** On a server, and as a static site's file. */
export const listingFeedPaths = (scope: Scope, { kind, id }: Named): { route: string; file: string } => ({
  route: `/api/lookup.ics?${new URLSearchParams({ ...scope, kind, id })}`,
  file: `/feeds/${[scope.in, scope.at, kind, id.toUpperCase()].map(asFileName).join("/")}.ics`,
});
