import { dequal } from "dequal/lite";
import type { Edits } from "@/lib/model/edits";
import { fieldsOf, type Entry } from "@/lib/model/entry";
import type { WeekRevision } from "@/lib/model/week";
import { addDays, contains, type DateRange } from "@/lib/model/date";
import { isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { applyEdits } from "./apply-edits";

/** The revisions that hold on some day of the range, or on a day from which a class was moved into it. */
export function revisionsNeeded<Revision extends { date: string | null }>(
  revisions: readonly Revision[],
  range: DateRange,
  { dated }: Edits,
): Revision[] {
  const movedIn = dated.filter(({ changes }) => changes.date && contains(range, changes.date));
  const inForce = [range.from, ...movedIn.map(({ date }) => date)].map((date) => inForceOn(revisions, date));
  return revisions.filter((each) => inForce.includes(each) || contains(range, each.date ?? ""));
}

/** All that a student would notice about a weekly class. A name for its teacher's initials is no change to it. */
function looksOf(entry: Entry): unknown[] {
  const { repeat, remark, undecided, origin } = entry;
  return [fieldsOf(entry), repeat, remark, undecided !== null, origin?.teachers];
}

/**
 * The one source of classes on dates: give its entries to `expand`. `revisions` come oldest first. A class has one
 * entry for each stretch in which no revision and no weekly edit changed it, with `since` and `until`; they share
 * its key. A lecture moved to Friday on 23 February is one entry until the 22nd, and another since the 23rd.
 */
export function entriesOfTerm(revisions: readonly WeekRevision[], edits: Edits): Entry[] {
  const starts = [
    "",
    ...revisions.slice(1).map(({ date }) => date ?? ""),
    ...edits.classes.flatMap(({ later = {} }) => Object.keys(later)),
  ];
  const ended: Entry[] = [];
  const notWeekly = new Map<string, Entry>();
  let running = new Map<string, Entry>();
  for (const start of [...new Set(starts)].sort()) {
    const next = new Map<string, Entry>();
    for (const entry of applyEdits(inForceOn(revisions, start).classes, edits, start).entries) {
      if (isWeeklyClass(entry)) {
        const before = running.get(entry.key);
        const goesOn = before !== undefined && dequal(looksOf(before), looksOf(entry));
        if (goesOn) running.delete(entry.key);
        next.set(entry.key, { ...entry, since: goesOn ? before.since : start || undefined });
      } else {
        // An extra or moved class takes its name and teachers from the stretch that holds its date.
        const id = entry.change?.id ?? entry.key;
        if (start <= (entry.change?.date ?? "") || !notWeekly.has(id)) notWeekly.set(id, entry);
      }
    }
    ended.push(...[...running.values()].map((entry) => ({ ...entry, until: addDays(start, -1) })));
    running = next;
  }
  return [...ended, ...running.values(), ...notWeekly.values()];
}
