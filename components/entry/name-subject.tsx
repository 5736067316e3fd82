import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { useWeek } from "@/context/user-context";
import { nameSubject } from "@/lib/edits/make-edits";
import type { WeekClass } from "@/lib/model/week";
import { changeEdits } from "@/lib/tab/actions";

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
        label={`The sheet ${item.subject === item.code ? "gives no name for" : "does not clearly name"} ${item.code}. What is it called?`}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        className="flex-1"
      />
      <Button type="submit" disabled={typed.trim() === ""}>
        Name it
      </Button>
    </form>
  );
}
