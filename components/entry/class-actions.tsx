import { CalendarClock, CalendarPlus, CalendarX, Pencil, RotateCcw, Trash2 } from "lucide-react";
import { SendButton } from "@/components/changes/send-button";
import { Button } from "@/components/ui/button";
import { FieldGroup } from "@/components/ui/field";
import { useNow, useWeek } from "@/context/user-context";
import type { Entry } from "@/lib/model/entry";
import { formatDate } from "@/lib/model/date";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";
import { dateActions, weeklyActions } from "@/lib/student/tab/entry-actions";
import { openEditor, scopeQuestion } from "./open-entry";
import { useEditsHoldFrom } from "./use-move";

interface ClassActionsProps {
  entry: DatedEntry;
  termEntries: readonly Entry[];
  /** It stands for any week, so it has no date to change. */
  isUsual: boolean;
  /** Closes the detail, whose class has gone. */
  onGone: () => void;
}

/** What can be done to a class: on this date, and in every week. */
export function ClassActions({ entry, termEntries, isUsual, onGone }: ClassActionsProps) {
  const week = useWeek();
  const today = useNow().date;
  const from = useEditsHoldFrom();
  const { cancel, takeBack } = dateActions(week, termEntries);
  const { change, name, date } = entry;
  const weekly = entry.repeat.kind === "weekly" && week.entries.find(({ key }) => key === entry.key);
  const day = formatDate(date, "weekday");
  const isExtra = change?.kind === "extra";
  // The place that a class has left is changed where the class now is.
  const isHere = !entry.cancelled || !change;

  function leaving(act: () => void): void {
    onGone();
    act();
  }

  function askToDelete(usual: Entry): void {
    scopeQuestion.set({
      title: `Delete ${name}`,
      date,
      from,
      onAnswer: (scope) =>
        leaving(() =>
          scope === "date"
            ? cancel(entry)
            : weeklyActions(week, scope === "term" ? undefined : from).remove(usual),
        ),
    });
  }

  return (
    <>
      {!isUsual && (
        <FieldGroup label={`Only on ${day}`} className="gap-2 *:grow">
          {isHere && (
            <Button variant="primary" icon={CalendarClock} onClick={() => openEditor({ dated: entry })}>
              Change time or room
            </Button>
          )}
          {!entry.cancelled && (
            <Button variant="danger" icon={CalendarX} onClick={() => leaving(() => cancel(entry))}>
              {isExtra ? "Remove" : "Cancel class"}
            </Button>
          )}
          {change && !isExtra && (
            <Button icon={RotateCcw} onClick={() => leaving(() => takeBack(name, change))}>
              Put it back
            </Button>
          )}
          {change && date >= today && <SendButton id={change.id} />}
        </FieldGroup>
      )}
      {weekly && (
        <FieldGroup label="Every week" className="gap-2 *:grow">
          <Button icon={Pencil} onClick={() => openEditor({ key: weekly.key })}>
            Edit or move
          </Button>
          {weekly.edited && (
            <Button
              icon={RotateCcw}
              onClick={() => weeklyActions(week, from).change(`Restored ${name}`, weekly, { reset: true })}
            >
              Restore
            </Button>
          )}
          <Button variant="danger" icon={Trash2} onClick={() => askToDelete(weekly)}>
            Delete
          </Button>
        </FieldGroup>
      )}
      <Button
        variant="quiet"
        icon={CalendarPlus}
        className="w-full"
        onClick={() => openEditor({ extra: { date, like: entry.key } })}
      >
        Add an extra class
      </Button>
    </>
  );
}
