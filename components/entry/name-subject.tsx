import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { useUser } from "@/context/user-context";
import { nameSubject } from "@/lib/schedule/make-edits";
import type { WeekClass } from "@/lib/schedule/week";

/** For a subject that no legend names: one name serves all its classes. */
export function NameSubject({ item }: { item: WeekClass }) {
  const { changeEdits } = useUser();
  const [name, setName] = useState("");

  function submit(event: FormEvent): void {
    event.preventDefault();
    changeEdits(`Named ${item.code}`, (edits) => nameSubject(edits, item.subjectId, name.trim()));
  }

  return (
    <form onSubmit={submit} className="flex items-end gap-2">
      <TextField
        label={`The sheet gives no name for ${item.code}. What is it called?`}
        value={name}
        onChange={(event) => setName(event.target.value)}
        className="flex-1"
      />
      <Button type="submit" disabled={name.trim() === ""}>
        Name it
      </Button>
    </form>
  );
}
