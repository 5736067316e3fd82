import { Upload } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import { toast } from "@/components/ui/toast";
import { useUser } from "@/context/user-context";
import { messageOf } from "@/lib/schedule/labels";
import { restoreBackup } from "@/lib/storage/backup";
import { BackupButton } from "./backup-button";

export function BackupControls() {
  const { replaceMine } = useUser();
  const input = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<string | null>(null);

  async function restore(file: File | undefined): Promise<void> {
    if (!file) return;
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
        <Button icon={Upload} onClick={() => input.current?.click()}>
          Restore a backup
        </Button>
      </div>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="Backup file"
        accept=".json,application/json"
        onChange={({ target }) => {
          void restore(target.files?.[0]);
          target.value = "";
        }}
      />
      <FieldError>{failure}</FieldError>
    </div>
  );
}
