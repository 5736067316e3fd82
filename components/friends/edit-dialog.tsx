import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { FieldError, TextField } from "@/components/ui/field";
import { messageOf } from "@/lib/common/words";
import { labelOf } from "@/lib/friends/person";
import { NO_EDITS } from "@/lib/model/edits";
import { isSameBatch, isSameLink } from "@/lib/model/link";
import type { Member } from "@/lib/model/stored";
import { MAX_NAME } from "@/lib/student/share/comparison";
import { BatchFields } from "./batch-fields";

interface EditDialogProps {
  member: Member;
  /** Rejects with a message for the student. */
  onSave: (member: Member) => Promise<void>;
  onClose: () => void;
}

export default function EditDialog({ member, onSave, onClose }: EditDialogProps) {
  const [name, setName] = useState(member.name);
  const [link, setLink] = useState(member.link);
  const [error, setError] = useState<string | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    // Changes to classes are of one batch's week, while events outlast it.
    const edits = isSameBatch(link, member.link)
      ? member.edits
      : { ...NO_EDITS, events: member.edits.events };
    const base = isSameLink(link, member.link) ? member.base : null;
    onSave({ id: member.id, name: name.trim(), link, edits, base }).then(onClose, (cause: unknown) =>
      setError(messageOf(cause)),
    );
  }

  return (
    <Dialog title={`Edit ${labelOf(member)}`} onClose={onClose}>
      <form className="space-y-4" onSubmit={submit} noValidate>
        <TextField
          label="Name (optional)"
          maxLength={MAX_NAME}
          autoComplete="off"
          value={name}
          onText={setName}
        />
        <BatchFields link={link} onChange={setLink} />
        <div className="bg-surface sticky bottom-0 space-y-2 shadow-[0_1.25rem_0_var(--surface),0_-0.5rem_0_var(--surface)]">
          <FieldError>{error}</FieldError>
          <Button type="submit" variant="primary" className="w-full">
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
