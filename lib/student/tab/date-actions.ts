import type { DateChange, DatedFields } from "@/lib/model/date-change";
import type { Entry } from "@/lib/model/entry";
import { formatDate } from "@/lib/schedule/calendar/date";
import { holdsOn, isWeeklyClass, type DatedEntry } from "@/lib/schedule/calendar/expand";
import { alteration, cancellation, removeDateChange, saveDateChange } from "@/lib/schedule/edits/change-date";
import { keyOfClass } from "@/lib/schedule/week/entries";
import type { ChosenWeek } from "@/lib/student/session/choose-week";
import { changeEdits } from "./actions";

interface DateActions {
  cancel: (entry: DatedEntry) => void;
  alter: (entry: DatedEntry, fields: Partial<DatedFields>) => void;
  save: (label: string, change: DateChange) => void;
  takeBack: (name: string, change: DateChange) => void;
}

const on = (name: string, date: string) => `${name} on ${formatDate(date, "short")}`;

/** What every view can do to one date of a class, each as one step to undo. `entries` are the whole term's. */
export function dateActions(
  { base, owner }: Pick<ChosenWeek, "base" | "owner">,
  entries: readonly Entry[],
): DateActions {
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
      const { date, start, end, room, note, change } = entry;
      const usual = entries.find(
        (other) =>
          isWeeklyClass(other) && other.key === keyOfClass(origin) && holdsOn(other, change?.date ?? date),
      );
      const wanted = { date, start, end, room, note, ...fields };
      save(
        `Changed ${on(entry.name, change?.date ?? date)} only`,
        alteration({ ...entry, origin }, usual, week, wanted),
      );
    },
  };
}
