import { Download } from "lucide-react";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { messageOf } from "@/lib/common/words";
import { indiaNow } from "@/lib/model/date";
import { makeBackup } from "@/lib/student/storage/backup";
import { toast } from "@/lib/student/tab/dispatch";

async function backUp(): Promise<void> {
  try {
    const { json, leftOut } = await makeBackup();
    const fileName = `jiit-timetable-backup-${indiaNow(Date.now()).date}.json`;
    if (!download(fileName, json, "application/json")) return;
    toast(
      leftOut.length > 0
        ? `Backed up without ${leftOut.join(", ")}, which this browser has lost.`
        : "Backup downloaded",
    );
  } catch (error) {
    toast(`The backup failed: ${messageOf(error)}`);
  }
}

export function BackupButton() {
  return (
    <Button icon={Download} onClick={backUp}>
      Download a backup
    </Button>
  );
}
