import type { ClassFacts } from "@/lib/model/catalog";
import type { Edits } from "@/lib/model/edits";
import type { WeekClass } from "@/lib/model/week";
import { changesBetween, type Change } from "@/lib/schedule/revisions/changes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { applyEdits } from "./apply-edits";

interface Schedule {
  classes: readonly WeekClass[];
  edits: Edits;
}

function editedClasses({ classes, edits }: Schedule): ClassFacts[] {
  return usualWeek(applyEdits(classes, edits).entries).flatMap(({ origin, day, start, end, room }) =>
    origin ? [{ ...origin, day, start, end, room }] : [],
  );
}

function eventsOnlyIn({ edits }: Schedule, other: Schedule): string[] {
  const shared = new Set(other.edits.events.map((event) => JSON.stringify(event)));
  return edits.events.filter((event) => !shared.has(JSON.stringify(event))).map(({ name }) => name);
}

/** What would change if their schedule, edits and all, took the place of mine. */
export function compareSchedules(
  mine: Schedule,
  theirs: Schedule,
): { changes: Change[]; theirEvents: string[]; myEvents: string[] } {
  return {
    changes: changesBetween(editedClasses(mine), editedClasses(theirs)),
    theirEvents: eventsOnlyIn(theirs, mine),
    myEvents: eventsOnlyIn(mine, theirs),
  };
}
