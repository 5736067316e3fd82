import type { ClassFacts } from "@/lib/model/catalog";
import type { Edits } from "@/lib/model/edits";
import type { Clock } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { formatDate } from "@/lib/model/date";
import { describeChange, describeWhen, nameOfChange } from "@/lib/schedule/calendar/describe";
import { changesBetween, type Change } from "@/lib/schedule/revisions/changes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { subjectNames } from "@/lib/schedule/week/short-names";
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

/** In words: what the student has made that is no class's time or room. */
function otherWork({ classes, edits }: Schedule, clock: Clock): string[] {
  const { entries } = applyEdits(classes, edits);
  const nameOf = subjectNames(classes);
  return [
    ...entries.flatMap((entry) => (entry.origin ? [] : `${entry.name}: ${describeWhen(entry, clock)}`)),
    ...edits.dated.map((change) => `${nameOfChange(change)}: ${describeChange(change, clock)}`),
    ...entries.flatMap(({ name, origin }) =>
      origin && name !== origin.subject ? `${origin.subject} is called “${name}”` : [],
    ),
    ...edits.names.flatMap(({ id, shortName }) => {
      const item = classes.find((each) => nameOf(each).id === id);
      return item && shortName ? `${item.subject} is “${shortName}” for short` : [];
    }),
    ...(edits.oddWeek ? [`The week of ${formatDate(edits.oddWeek, "short")} is odd`] : []),
    ...entries.flatMap(({ name, note, change }) => (note && !change ? `A note on ${name}: “${note}”` : [])),
  ];
}

/** What would change if their schedule, edits and all, took the place of mine. */
export function compareSchedules(
  mine: Schedule,
  theirs: Schedule,
  clock: Clock,
): { changes: Change[]; onlyTheirs: string[]; onlyMine: string[] } {
  const [ofMine, ofTheirs] = [new Set(otherWork(mine, clock)), new Set(otherWork(theirs, clock))];
  return {
    changes: changesBetween(editedClasses(mine), editedClasses(theirs)),
    onlyTheirs: [...ofTheirs].filter((line) => !ofMine.has(line)),
    onlyMine: [...ofMine].filter((line) => !ofTheirs.has(line)),
  };
}
