import { Download, Smartphone } from "lucide-react";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { messageOf } from "@/lib/common/words";
import { indiaNow } from "@/lib/model/date";
import { makeBackup } from "@/lib/student/storage/backup";
import { toast } from "@/lib/student/tab/dispatch";

/** `deliver` gives what to say afterwards, or null where nothing left the app. */
async function backUp(
  deliver: (name: string, json: string) => Promise<string | null> | string | null,
): Promise<void> {
  try {
    const { json, leftOut } = await makeBackup();
    const done = await deliver(`jiit-timetable-backup-${indiaNow(Date.now()).date}`, json);
    if (done)
      toast(
        leftOut.length > 0 ? `Backed up without ${leftOut.join(", ")}, which this browser has lost.` : done,
      );
  } catch (error) {
    const isCancelled = error instanceof Error && error.name === "AbortError";
    if (!isCancelled) toast(`The backup failed: ${messageOf(error)}`);
  }
}

const save = (name: string, json: string) =>
  download(`${name}.json`, json, "application/json") ? "Backup downloaded" : null;

const THERE = "On the other phone, tap More, then “Restore a backup”.";

async function send(name: string, json: string): Promise<string | null> {
  // Chrome shares a text file, and refuses JSON.
  const files = [new File([json], `${name}.txt`, { type: "text/plain" })];
  if (!navigator.canShare?.({ files }))
    return save(name, json) && `Backup downloaded. Send that file. ${THERE}`;
  await navigator.share({ files });
  return THERE;
}

export function BackupButton() {
  return (
    <Button icon={Download} onClick={() => backUp(save)}>
      Download a backup
    </Button>
  );
}

export function MoveButton() {
  return (
    <Button icon={Smartphone} onClick={() => backUp(send)}>
      Move to another phone
    </Button>
  );
}
