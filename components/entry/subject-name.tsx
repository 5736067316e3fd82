import { TextCursorInput } from "lucide-react";
import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { SaveOrCancel } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { useWeek } from "@/context/user-context";
import type { WeekClass } from "@/lib/model/week";
import { nameSubject, renameSubject } from "@/lib/schedule/edits/make-edits";
import { LONGEST_SHORT_NAME, subjectNames } from "@/lib/schedule/week/short-names";
import { changeEdits } from "@/lib/student/tab/dispatch";

/** For a subject that no document names: one name serves all its classes. */
export function NameSubject({ item }: { item: WeekClass }) {
  const { owner } = useWeek();
  const [typed, setTyped] = useState("");

  function submit(event: FormEvent): void {
    event.preventDefault();
    changeEdits(owner, `Named ${item.code}`, (edits) => nameSubject(edits, item.subjectId, typed.trim()));
  }

  return (
    <form onSubmit={submit} className="flex flex-wrap items-end gap-2">
      <TextField
        label={`What is ${item.code} called?`}
        value={typed}
        onText={setTyped}
        className="flex-[1_1_8rem]"
      />
      <Button type="submit" disabled={typed.trim() === ""}>
        Name it
      </Button>
    </form>
  );
}

function RenameForm({ item, onDone }: { item: WeekClass; onDone: () => void }) {
  // Another tab may load another schedule meanwhile. What is typed here belongs to the one that it was opened for.
  const [{ owner, edits, base }] = useState(useWeek());
  const week = base?.week.classes ?? [];
  const nameOf = subjectNames(week, edits.names);
  const { id } = nameOf(item);
  const [name, setName] = useState(nameOf(item).name);
  const [short, setShort] = useState(edits.names.find((each) => each.id === id)?.shortName ?? "");
  const given = { id, name: name.trim() === item.subject ? "" : name.trim(), shortName: short.trim() };

  const unasked = subjectNames(week, renameSubject(edits, week, { ...given, shortName: "" }).names)(item);
  const rival = week
    .map(nameOf)
    .find((other) => other.id !== id && other.shortName.toUpperCase() === given.shortName.toUpperCase());

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (rival) return;
    changeEdits(owner, `Renamed ${item.subject}`, (now) => renameSubject(now, week, given));
    onDone();
  }

  return (
    <form onSubmit={submit} className="space-y-3">
      <TextField autoFocus label="Subject name" value={name} placeholder={item.subject} onText={setName} />
      <TextField
        label="Short name"
        value={short}
        placeholder={unasked.shortName}
        maxLength={LONGEST_SHORT_NAME}
        error={rival && `${rival.name} has that one.`}
        onText={setShort}
      />
      <SaveOrCancel onCancel={onDone} />
    </form>
  );
}

/** The name and the short name of all the subject's classes. */
export function RenameSubject({ item }: { item: WeekClass }) {
  const [open, setOpen] = useState(false);
  if (open) return <RenameForm item={item} onDone={() => setOpen(false)} />;
  return (
    <Button variant="quiet" icon={TextCursorInput} className="w-full" onClick={() => setOpen(true)}>
      Rename subject
    </Button>
  );
}
