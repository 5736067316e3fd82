import type { Entry, PlacedEntry } from "@/lib/model/entry";
import { changeClass, removeEvent, type ClassChange } from "@/lib/schedule/edits/make-edits";
import { moveEntry, type Destination } from "@/lib/schedule/edits/move";
import type { ChosenWeek } from "@/lib/student/session/choose-week";
import { changeEdits } from "./actions";

interface EntryActions {
  change: (label: string, entry: Entry, change: ClassChange) => void;
  remove: (entry: Entry) => void;
  restore: (entry: Entry) => void;
  move: (entry: PlacedEntry, to: Destination) => void;
}

/** What every view can do to an entry, each as one step to undo. */
export function entryActions({ base, owner }: Pick<ChosenWeek, "base" | "owner">): EntryActions {
  const week = base?.week.classes ?? [];

  const change: EntryActions["change"] = (label, { origin }, change) => {
    if (origin) changeEdits(owner, label, (edits) => changeClass(edits, week, origin, change));
  };
  return {
    change,
    remove(entry) {
      const label = `Deleted ${entry.name}`;
      if (entry.origin) change(label, entry, { deleted: true });
      else changeEdits(owner, label, (edits) => removeEvent(edits, entry.key));
    },
    restore: (entry) => change(`Restored ${entry.name}`, entry, { deleted: false }),
    move: (entry, to) =>
      changeEdits(owner, `Moved ${entry.name} to ${to.day}${entry.origin ? ", every week" : ""}`, (edits) =>
        moveEntry(edits, week, entry, to),
      ),
  };
}
