import { useState, type FormEvent } from "react";
import type { DateTarget } from "@/components/entry/open-entry";
import { Dialog, SaveOrCancel } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useWeek } from "@/context/user-context";
import { newId } from "@/lib/common/hash";
import { TYPE_NAMES } from "@/lib/model/entry";
import { overlaps } from "@/lib/model/time";
import { takeTurns } from "@/lib/model/class-dates";
import { formatDate } from "@/lib/model/date";
import { expand } from "@/lib/schedule/calendar/expand";
import { whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { extraClass } from "@/lib/schedule/edits/change-date";
import {
  extraValues,
  kindsOfClass,
  problemsOf,
  tidyFields,
  valuesOf,
  type EditorValues,
} from "@/lib/schedule/edits/editor-values";
import { dateActions } from "@/lib/student/tab/entry-actions";
import { EntryFields } from "./entry-fields";

interface DateDialogProps {
  target: DateTarget;
  onClose: () => void;
  onSaved: () => void;
}

/** Changes one date of a class, or adds an extra one. */
export default function DateDialog({ target, onClose, onSaved }: DateDialogProps) {
  // Another tab may load another schedule meanwhile. What is typed here belongs to the one that it was opened for.
  const [week] = useState(useWeek());
  const { dates } = useDates();
  const dated = "dated" in target ? target.dated : null;
  const place = "dated" in target ? target.dated : target.extra;
  const { entries } = useTermEntries({ from: place.date, to: place.date });
  const kinds = kindsOfClass(week.entries, "extra" in target ? target.extra.like : undefined);
  const [like, setLike] = useState(kinds[0]);
  const [typed, setTyped] = useState<Partial<EditorValues>>({});
  const initial = dated ? valuesOf(dated, dated.date) : like && extraValues(like, place);
  if (!initial) {
    return (
      <Dialog title="Extra class" onClose={onClose}>
        <p className="text-muted">You have no subjects yet. Pick them first.</p>
      </Dialog>
    );
  }

  const values: EditorValues = { ...initial, repeats: "once", ...typed };
  const set = (change: Partial<EditorValues>) => setTyped({ ...typed, ...change });
  const problems = problemsOf(values);
  const holds = Object.keys(problems).length === 0;
  const { date } = values;
  const clashes = (holds ? expand(entries, dates, date, date) : []).filter(
    (other) =>
      other.id !== dated?.id &&
      !other.cancelled &&
      overlaps(other, values) &&
      !(dated?.date === date && takeTurns(dated, other, other.day)),
  );
  const closed = holds && whyNoClasses(dates, date);

  function submit(submission: FormEvent): void {
    submission.preventDefault();
    if (!holds) return;
    const fields = { ...tidyFields(values), date };
    const { alter, save } = dateActions(week, entries);
    if (dated) alter(dated, fields);
    else if (like) {
      const change = extraClass(newId(), like, week.base?.week.classes ?? [], fields);
      save(`Added an extra ${like.name} on ${formatDate(date, "short")}`, change);
    }
    onSaved();
  }

  return (
    <Dialog
      title={dated ? `${dated.name}, only on ${formatDate(dated.date, "weekday")}` : "Extra class"}
      onClose={onClose}
    >
      <form noValidate onSubmit={submit} className="space-y-4">
        {!dated && (
          <SelectField
            label="Subject"
            value={like?.key}
            onChange={({ target }) => setLike(kinds.find(({ key }) => key === target.value))}
          >
            {kinds.map(({ key, name, type }) => (
              <option key={key} value={key}>
                {name} ({TYPE_NAMES[type].toLowerCase()})
              </option>
            ))}
          </SelectField>
        )}
        <EntryFields values={values} problems={problems} clashes={clashes} isClass onChange={set} />
        {closed && <Notice kind="warning" title={`No classes that day: ${closed}. You can still save it.`} />}
        <SaveOrCancel onCancel={onClose} />
      </form>
    </Dialog>
  );
}
