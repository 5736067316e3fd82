import { BackupButton } from "@/components/settings/backup-button";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { Notice } from "@/components/ui/notice";
import { useReadable, useSettings } from "@/context/user-context";
import { storageHealth, type SetAside } from "@/lib/student/storage/health";
import { dismiss } from "@/lib/student/tab/dispatch";

const STORE_NAMES: Record<string, string> = {
  mine: "schedule and edits",
  configs: "saved schedules",
  week: "saved week",
  dropped: "timetable files",
  dates: "term dates",
};

const UNSAVED = {
  full: "This browser's storage is full: your changes are not being saved",
  blocked: "This browser blocks storage: your changes are not being saved",
};

function SetAsideNotice({ item: { key, name, fault, raw } }: { item: SetAside }) {
  const what = STORE_NAMES[name] ?? name.replaceAll("-", " ");
  return (
    <Notice
      kind="warning"
      title={
        fault === "newer"
          ? `Your ${what} came from a newer version of this app`
          : `Your ${what} could not be read`
      }
      onDismiss={() => dismiss(key)}
      actions={
        <Button onClick={() => download(`set-aside-${name}.txt`, new Blob([raw]))}>Download a copy</Button>
      }
    >
      <p>
        Nothing was deleted.{" "}
        {fault === "newer" ? "Reload to update the app." : "If you have a backup, restore it under More."}
      </p>
    </Notice>
  );
}

export default function StorageNotices() {
  const { unsaved, setAside } = useReadable(storageHealth);
  const { dismissed } = useSettings();
  return (
    <>
      {unsaved[0] && (
        <Notice kind="warning" isNews title={UNSAVED[unsaved[0].cause]} actions={<BackupButton />}>
          <p>Download a backup before you close this tab.</p>
        </Notice>
      )}
      {setAside.map((item) => !dismissed.includes(item.key) && <SetAsideNotice key={item.key} item={item} />)}
    </>
  );
}
