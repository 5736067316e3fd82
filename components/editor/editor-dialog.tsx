import { CalendarPlus } from "lucide-react";
import { useState, type FormEvent } from "react";
import { openEditor, type EditorTarget } from "@/components/entry/open-entry";
import { describeFrom, useEditsHoldFrom } from "@/components/entry/use-move";
import { Button } from "@/components/ui/button";
import { Dialog, SaveOrCancel } from "@/components/ui/dialog";
import { Choices, TextField } from "@/components/ui/field";
import { useNow, useWeek } from "@/context/user-context";
import { newId } from "@/lib/common/hash";
import { TYPE_NAMES } from "@/lib/model/entry";
import { clashesOf } from "@/lib/schedule/calendar/find-entry";
import {
  newEventValues,
  problemsOf,
  repeatOf,
  tidyFields,
  valuesOf,
  type EditorValues,
} from "@/lib/schedule/edits/editor-values";
import { changedFields, saveEvent } from "@/lib/schedule/edits/make-edits";
import { entryOfEvent } from "@/lib/schedule/week/entries";
import { changeEdits } from "@/lib/student/tab/dispatch";
import { weeklyActions } from "@/lib/student/tab/entry-actions";
import { ColorField } from "./color-field";
import { EntryFields } from "./entry-fields";

const WHOLE_TERM = "The whole term";

interface EditorDialogProps {
  target: EditorTarget;
  onClose: () => void;
  onSaved: () => void;
}

export default function EditorDialog({ target, onClose, onSaved }: EditorDialogProps) {
  const week = useWeek();
  const { entries, deleted, edits } = week;
  // Another tab may load another schedule meanwhile. What is typed here belongs to the one that it was opened for.
  const [ownWeek, setOwnWeek] = useState(week);
  if (week !== ownWeek && week.owner === ownWeek.owner) setOwnWeek(week);
  const { owner } = ownWeek;
  const holdsFrom = useEditsHoldFrom();
  const [isCorrection, setIsCorrection] = useState(false);
  const now = useNow();
  const [id] = useState(() => ("key" in target ? target.key : newId()));
  const current = [...entries, ...deleted, ...edits.events.map(entryOfEvent)].find(({ key }) => key === id);
  // Another tab, a revision or Back may change the entry meanwhile, or take it out of the week.
  const [opened] = useState(current);
  const entry = current ?? opened;
  const [typed, setTyped] = useState<Partial<EditorValues>>({});
  const values = { ...(entry ? valuesOf(entry, now.date) : newEventValues({ ...now, ...target })), ...typed };
  const [submitted, setSubmitted] = useState(false);
  const set = (change: Partial<EditorValues>) => setTyped({ ...typed, ...change });

  const problems = problemsOf(values);
  const { name: nameProblem, ...timeProblems } = problems;
  const timesHold = Object.keys(timeProblems).length === 0;
  const fields = tidyFields(values);
  // Storage drops an event's `type`, and Undo would then take the event for one that another tab had changed.
  const { type, ...ofEvent } = fields;
  const event = { id, ...ofEvent, repeat: repeatOf(values) };
  const clashes = timesHold
    ? clashesOf({ ...entry, ...entryOfEvent(event), undecided: entry?.undecided ?? null }, entries)
    : [];

  function submit(submission: FormEvent): void {
    submission.preventDefault();
    setSubmitted(true);
    if (nameProblem || !timesHold) return;
    const label = `${entry ? "Changed" : "Added"} ${fields.name}`;
    const from = isCorrection ? undefined : holdsFrom;
    if (entry?.origin) {
      const all = { ...fields, day: values.days[0] };
      const edited = changedFields(all, { ...entry, day: valuesOf(entry, now.date).days[0] });
      // Saving "The whole term" with nothing typed extends what was changed from some date to the term's start.
      const saved = Object.keys(edited).length > 0 ? edited : all;
      weeklyActions(ownWeek, from).change(label, entry, { fields: saved, deleted: false });
    } else {
      // A new event is there on the day that was tapped, even in an earlier week.
      const tapped = from && "date" in target && target.date < from ? target.date : from;
      changeEdits(owner, label, (edits) => saveEvent(edits, event, tapped));
    }
    onSaved();
  }

  const isClass = Boolean(entry?.origin);
  // An event needs its name first. A class has one, and is mostly edited for its room or time.
  const nameField = (
    <TextField
      label="Name"
      value={values.name}
      error={submitted ? nameProblem : null}
      onText={(name) => set({ name })}
    />
  );
  return (
    <Dialog title={isClass ? "Edit class" : entry ? "Edit event" : "New event"} onClose={onClose}>
      <form noValidate onSubmit={submit} className="space-y-4">
        {"date" in target && entries.some(({ origin }) => origin) && (
          <Button icon={CalendarPlus} className="w-full" onClick={() => openEditor({ extra: target })}>
            An extra class instead
          </Button>
        )}
        {!isClass && nameField}
        <EntryFields values={values} problems={problems} clashes={clashes} isClass={isClass} onChange={set} />
        {isClass && nameField}
        {isClass && (
          <Choices
            label="Type"
            options={["L", "T", "P"] as const}
            value={values.type}
            nameOf={(type) => TYPE_NAMES[type]}
            onChange={(type) => set({ type })}
          />
        )}
        <ColorField picked={[values.color]} onTap={(color) => set({ color })} />
        {holdsFrom && entry && entry.repeat.kind !== "once" && !entry.until && (
          <Choices
            label="Change it every week"
            options={[describeFrom(holdsFrom, now.date), WHOLE_TERM]}
            value={isCorrection ? WHOLE_TERM : describeFrom(holdsFrom, now.date)}
            onChange={(option) => setIsCorrection(option === WHOLE_TERM)}
          />
        )}
        <SaveOrCancel onCancel={onClose} />
      </form>
    </Dialog>
  );
}
