import { Trash2 } from "lucide-react";
import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import type { Group } from "@/lib/model/stored";
import { MAX_NAME } from "@/lib/student/share/comparison";
import type { FriendsState } from "./use-comparison";

interface GroupDialogProps extends Pick<FriendsState, "groups" | "change"> {
  group: Group;
  onClose: () => void;
}

export default function GroupDialog({ group, groups, change, onClose }: GroupDialogProps) {
  const [typed, setTyped] = useState(group.name);
  const [error, setError] = useState<string | null>(null);

  function rename(event: FormEvent): void {
    event.preventDefault();
    const name = typed.trim();
    if (name === "") return setError("Give the group a name.");
    if (groups.some((other) => other.id !== group.id && other.name.toLowerCase() === name.toLowerCase()))
      return setError("Another group has that name. Choose a different one.");
    if (name !== group.name) change(`Renamed the group to “${name}”`, (now) => ({ ...now, name }));
    onClose();
  }

  function remove(): void {
    change(`Deleted “${group.name}”`, () => null);
    onClose();
  }

  return (
    <Dialog title="This group" onClose={onClose}>
      <form className="space-y-4" onSubmit={rename} noValidate>
        <TextField
          label="Group name"
          autoFocus
          autoComplete="off"
          maxLength={MAX_NAME}
          value={typed}
          error={error}
          onText={setTyped}
        />
        <div className="flex justify-between gap-2">
          <Button variant="danger" icon={Trash2} onClick={remove}>
            Delete group
          </Button>
          <Button type="submit" variant="primary">
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
