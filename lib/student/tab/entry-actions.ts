// What every view can do to a class or an event, each as one step to undo.
import type { DateChange } from "@/lib/model/edits";
import type { Entry, PlacedEntry } from "@/lib/model/entry";
import { formatDate } from "@/lib/model/date";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import {
  altered,
  cancellation,
  removeDateChange,
  saveDateChange,
  type DatedFields,
} from "@/lib/schedule/edits/change-date";
import {
  changeClass,
  moveEntry,
  removeEvent,
  type ClassChange,
  type Destination,
} from "@/lib/schedule/edits/make-edits";
import type { ChosenWeek } from "@/lib/student/session/choose-week";
import { changeEdits } from "./dispatch";

type OwnedWeek = Pick<ChosenWeek, "base" | "owner">;

interface WeeklyActions {
  change: (label: string, entry: Entry, change: ClassChange) => void;
  remove: (entry: Entry) => void;
  restore: (entry: Entry) => void;
  move: (entry: PlacedEntry, to: Destination) => void;
}

/** For every week since `from`, which is today; without it, for the whole term. */
export function weeklyActions({ base, owner }: OwnedWeek, from: string | undefined): WeeklyActions {
  const week = base?.week.classes ?? [];
  const change: WeeklyActions["change"] = (label, { origin }, change) => {
    if (origin) changeEdits(owner, label, (edits) => changeClass(edits, week, origin, change, from));
  };
  return {
    change,
    remove(entry) {
      const label = `Deleted ${entry.name}`;
      if (entry.origin) change(label, entry, { deleted: true });
      else changeEdits(owner, label, (edits) => removeEvent(edits, entry.key, from));
    },
    restore: (entry) => change(`Restored ${entry.name}`, entry, { deleted: false }),
    move: (entry, to) =>
      changeEdits(owner, `Moved ${entry.name} to ${to.day}${entry.origin ? ", every week" : ""}`, (edits) =>
        moveEntry(edits, week, entry, to, from),
      ),
  };
}

interface DateActions {
  cancel: (entry: DatedEntry) => void;
  alter: (entry: DatedEntry, fields: Partial<DatedFields>) => void;
  save: (label: string, change: DateChange) => void;
  takeBack: (name: string, change: DateChange) => void;
}

const on = (name: string, date: string) => `${name} on ${formatDate(date, "short")}`;

/** For one date of a class. `entries` are those that hold on that date. */
export function dateActions({ base, owner }: OwnedWeek, entries: readonly Entry[]): DateActions {
  const week = base?.week.classes ?? [];
  const save: DateActions["save"] = (label, change) =>
    changeEdits(owner, label, (edits) => saveDateChange(edits, change));
  const takeBack: DateActions["takeBack"] = (name, { id, kind, date }) =>
    changeEdits(owner, `${kind === "extra" ? "Removed the extra" : "Restored"} ${on(name, date)}`, (edits) =>
      removeDateChange(edits, id),
    );
  return {
    save,
    takeBack,
    cancel({ origin, ...entry }) {
      if (entry.change?.kind === "extra") takeBack(entry.name, entry.change);
      else if (origin)
        save(`Cancelled ${on(entry.name, entry.date)}`, cancellation({ ...entry, origin }, week));
    },
    alter({ origin, ...entry }, fields) {
      if (!origin) return;
      const change = altered({ ...entry, origin }, entries, week, fields);
      save(`Changed ${on(entry.name, change.date)} only`, change);
    },
  };
}
