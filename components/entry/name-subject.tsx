import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { useDates, useWeek } from "@/context/user-context";
import { nameSubject } from "@/lib/edits/make-edits";
import type { WeekClass } from "@/lib/model/week";
import { changeEdits } from "@/lib/tab/actions";
import { likelyNames } from "@/lib/week/names";

/** For a subject that no legend names: one name serves all its classes. */
export function NameSubject({ item }: { item: WeekClass }) {
  const { sheet, owner } = useWeek();
  const { exams } = useDates();
  const [typed, setTyped] = useState("");
  const likely = sheet.value ? likelyNames(sheet.value.catalog, item.subjectId, exams) : [];
  const give = (name: string) =>
    changeEdits(owner, `Named ${item.code}`, (edits) => nameSubject(edits, item.subjectId, name));

  function submit(event: FormEvent): void {
    event.preventDefault();
    give(typed.trim());
  }

  return (
    <form onSubmit={submit} className="flex flex-wrap items-end gap-2">
      <TextField
        label={`The sheet ${item.subject === item.code ? "gives no name for" : "does not clearly name"} ${item.code}. What is it called?`}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        className="flex-1"
      />
      <Button type="submit" disabled={typed.trim() === ""}>
        Name it
      </Button>
      {likely.map((name) => (
        <Button key={name} className="w-full" onClick={() => give(name)}>
          Call it {name}
        </Button>
      ))}
    </form>
  );
}
