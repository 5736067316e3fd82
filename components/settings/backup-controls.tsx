import { useState } from "react";
import { FieldError } from "@/components/ui/field";
import { FileButton } from "@/components/ui/file-button";
import { toast } from "@/components/ui/toast";
import { useUser } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import { restoreBackup } from "@/lib/storage/backup";
import { BackupButton } from "./backup-button";

export function BackupControls() {
  const { replaceMine } = useUser();
  const [failure, setFailure] = useState<string | null>(null);

  async function restore(file: File): Promise<void> {
    try {
      const { mine, base } = await restoreBackup(file);
      setFailure(null);
      if (mine.link) replaceMine("Restored the backup", mine, base);
      else toast("Restored the backup");
    } catch (error) {
      setFailure(messageOf(error));
    }
  }

  return (
    <div>
      <p className="text-muted mb-3 text-sm">
        Everything lives in this browser alone. A backup is one file with your schedule, edits, configs and
        dropped sheets; restoring adds to what is here.
      </p>
      <div className="flex flex-wrap gap-2">
        <BackupButton />
        <FileButton label="Backup file" accept=".json,application/json" onFile={restore}>
          Restore a backup
        </FileButton>
      </div>
      <FieldError>{failure}</FieldError>
    </div>
  );
}
