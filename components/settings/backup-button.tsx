import { Download } from "lucide-react";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { indiaNow } from "@/lib/calendar/india-time";
import { messageOf } from "@/lib/common/words";
import { makeBackup } from "@/lib/storage/backup";
import { toast } from "@/lib/tab/toast";

async function backUp(): Promise<void> {
  try {
    const { json, leftOut } = await makeBackup();
    download(
      `jiit-timetable-backup-${indiaNow(Date.now()).date}.json`,
      new Blob([json], { type: "application/json" }),
    );
    toast(
      leftOut.length > 0
        ? `Backed up, but for ${leftOut.join(", ")}, which this browser no longer has.`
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
