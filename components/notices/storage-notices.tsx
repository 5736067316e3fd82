import { BackupButton } from "@/components/settings/backup-button";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { Notice } from "@/components/ui/notice";
import { useReadable, useSettings } from "@/context/user-context";
import { storageHealth, type SetAside } from "@/lib/student/storage/health";
import { dismiss } from "@/lib/student/tab/dispatch";

const STORE_NAMES: Record<string, string> = {
  mine: "schedule and edits",
  configs: "saved configs",
  week: "saved week",
  dropped: "dropped sheets",
  dates: "term dates",
};

const UNSAVED = {
  full: "This browser's storage is full, so your changes are not being saved",
  blocked: "This browser blocks storage, so your changes are not being saved",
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
        The stored value is set aside, untouched.{" "}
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
          <p>Everything works until you close this tab. Download a backup to keep it.</p>
        </Notice>
      )}
      {setAside.map((item) => !dismissed.includes(item.key) && <SetAsideNotice key={item.key} item={item} />)}
    </>
  );
}
