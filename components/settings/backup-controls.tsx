import { useState } from "react";
import { FieldError } from "@/components/ui/field";
import { FileButton } from "@/components/ui/file-button";
import { messageOf } from "@/lib/common/words";
import { restoreEvent } from "@/lib/student/session/restore";
import { openBackup } from "@/lib/student/storage/backup";
import { dispatchAndWait } from "@/lib/student/tab/dispatch";
import { BackupButton, MoveButton } from "./backup-button";

export function BackupControls() {
  const [failure, setFailure] = useState<string | null>(null);

  async function restore(file: File): Promise<void> {
    try {
      await dispatchAndWait(restoreEvent(await openBackup(file)));
      setFailure(null);
    } catch (error) {
      setFailure(messageOf(error));
    }
  }

  return (
    <div>
      <p className="text-muted mb-3 text-sm">
        Your week, tasks, attendance and friends are only in this browser. A backup takes them to another.
      </p>
      <div className="flex flex-wrap gap-2">
        <MoveButton />
        <BackupButton />
        <FileButton label="Backup file" accept=".json,.txt,application/json,text/plain" onFile={restore}>
          Restore a backup
        </FileButton>
      </div>
      <FieldError>{failure}</FieldError>
    </div>
  );
}
