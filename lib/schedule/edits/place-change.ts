// Where a change to one date lands in a schedule: my own, or one that came in a link.
import type { TermDates } from "@/lib/model/dates";
import { datedId, type DateChange } from "@/lib/model/edits";
import type { Entry } from "@/lib/model/entry";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { classOfEdit, refOf } from "./apply-edits";

/** The entry that shows the change. There is none once its class has left that date, or the week. */
export function entryOfChange(
  change: DateChange,
  entries: readonly Entry[],
  dates: TermDates | null,
): Entry | undefined {
  return [...entries, ...expand(entries, dates, change.date, change.date)].find(
    (entry) => entry.change?.id === change.id,
  );
}

export type Landing =
  | { fits: false }
  | {
      fits: true;
      /** As my schedule would keep it. */
      change: DateChange;
      /** Of the class, as I call it. */
      name: string;
      /** My own change to that class and date. */
      replaces: DateChange | undefined;
    };

/** Someone else's change fits where I have the very class on that date, or the subject of an extra one. */
export function landingOf(sent: DateChange, entries: readonly Entry[], dates: TermDates | null): Landing {
  if (sent.kind === "extra") {
    const like = entries.find(({ origin }) => origin?.subjectId === sent.was.subjectId);
    const replaces = entries.find(({ change }) => change?.id === sent.id)?.change;
    return like ? { fits: true, change: sent, name: like.name, replaces } : { fits: false };
  }
  const ofDay = expand(entries, dates, sent.date, sent.date).filter(isWeeklyClass);
  const classes = ofDay.flatMap(({ origin }) => origin ?? []);
  const item = classOfEdit(sent, classes);
  // Another group's class of that subject may be on the same day.
  const isSame =
    item && (item.uid === sent.uid || (item.start === sent.was.start && item.room === sent.was.room));
  const entry = isSame && ofDay.find(({ origin }) => origin === item);
  if (!item || !entry) return { fits: false };
  const id = entry.change?.id ?? datedId(entry.key, sent.date);
  const ref =
    item.uid === sent.uid
      ? {}
      : refOf(
          item,
          entries.filter(isWeeklyClass).flatMap(({ origin }) => origin ?? []),
        );
  return { fits: true, change: { ...sent, ...ref, id }, name: entry.name, replaces: entry.change };
}
