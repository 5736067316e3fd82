import { dequal } from "dequal/lite";
import type { Edits } from "@/lib/model/edits";
import type { Entry } from "@/lib/model/entry";
import type { WeekRevision } from "@/lib/model/week";
import { addDays } from "@/lib/schedule/calendar/date";
import { isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { applyEdits } from "./apply-edits";

const looksOf = ({ name, type, start, end, repeat, room, teachers, remark, undecided, origin }: Entry) => [
  [name, type, start, end, repeat, room, remark, undecided !== null],
  origin?.teachers ?? teachers,
];

/**
 * The entries of a whole term, over every revision of the week, the oldest first. A class has one entry for each
 * run of revisions that left it alone, `since` and `until` the days on which it changed. They share its key.
 */
export function entriesOfTerm(revisions: readonly WeekRevision[], edits: Edits): Entry[] {
  const ended: Entry[] = [];
  const others = new Map<string, Entry>();
  let running = new Map<string, Entry>();
  for (const [at, revision] of revisions.entries()) {
    const since = (at > 0 && revision.date) || undefined;
    const next = new Map<string, Entry>();
    for (const entry of applyEdits(revision.classes, edits).entries) {
      if (isWeeklyClass(entry)) {
        const before = running.get(entry.key);
        const goesOn = before !== undefined && dequal(looksOf(before), looksOf(entry));
        if (goesOn) running.delete(entry.key);
        next.set(entry.key, { ...entry, since: goesOn ? before.since : since });
      } else {
        const id = entry.change?.id ?? entry.key;
        const isItsRevision = entry.change && inForceOn(revisions, entry.change.date) === revision;
        if (isItsRevision || !others.has(id)) others.set(id, entry);
      }
    }
    if (since) ended.push(...[...running.values()].map((entry) => ({ ...entry, until: addDays(since, -1) })));
    running = next;
  }
  return [...ended, ...running.values(), ...others.values()];
}
