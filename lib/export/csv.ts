import { TYPE_NAMES, type Entry } from "@/lib/model/entry";
import { weekdayOf } from "@/lib/model/date";
import { findClashes } from "@/lib/schedule/week/clashes";
import { usualWeek } from "@/lib/schedule/week/entries";
import { csvText } from "./csv-text";
import { singleDates } from "./week-layout";
import { CLASH, describeRepeat, remarkAndNote, UNDECIDED } from "./wording";

const FIELDS = [
  "Day",
  "Start",
  "End",
  "Subject",
  "Code",
  "Type",
  "Room",
  "Teachers",
  "Repeats",
  "Note",
  "Check",
];

function rowOf(entry: Entry, day: string, clashes: boolean): string[] {
  return [
    day,
    entry.start,
    entry.end,
    entry.name,
    entry.origin?.code ?? "",
    TYPE_NAMES[entry.type],
    entry.room ?? "",
    entry.teachers.join(", "),
    describeRepeat(entry.repeat),
    remarkAndNote(entry),
    [clashes && CLASH, entry.undecided && UNDECIDED].filter(Boolean).join(", "),
  ];
}

/** A row for each class of the usual week, then the events and changes on single dates. */
export function toCsv(entries: readonly Entry[], singles = singleDates(entries, null)): string {
  const week = usualWeek(entries);
  const clashing = findClashes(week);
  const dated = singles.map((entry) =>
    rowOf(
      { ...entry, remark: entry.word ?? entry.remark },
      entry.repeat.kind === "once" ? weekdayOf(entry.repeat.date) : "",
      false,
    ),
  );
  const rows = [FIELDS, ...week.map((entry) => rowOf(entry, entry.day, clashing.has(entry))), ...dated];
  return csvText(rows);
}
