import dynamic from "next/dynamic";
import { Notice } from "@/components/ui/notice";
import { useReadable } from "@/context/use-readable";
import { useUser } from "@/context/user-context";
import { storageHealth } from "@/lib/storage/health";
import { configsStore, weekStore } from "@/lib/storage/stores";
import { NewerTermNotice } from "./newer-term-notice";

const StorageNotices = dynamic(() => import("./storage-notices"), { ssr: false });
const DraftNotice = dynamic(() => import("./draft-notice"), { ssr: false });
const RevisionNotice = dynamic(() => import("./revision-notice"), { ssr: false });

/** What the student must know on whichever page they are. */
export function AppNotices() {
  const { ready, arrivalError, dismissArrivalError, draft, base } = useUser();
  const { unsaved, setAside } = useReadable(storageHealth);
  // Read on every page, so that damaged configs are reported before the student looks for them.
  useReadable(configsStore);
  const { lastSeen } = useReadable(weekStore);
  return (
    <div className="mb-4 space-y-3 empty:hidden">
      {arrivalError && <Notice kind="error" title={arrivalError} onDismiss={dismissArrivalError} />}
      {unsaved.length + setAside.length > 0 && <StorageNotices />}
      {draft && <DraftNotice draft={draft} />}
      {ready && base && !draft && <NewerTermNotice base={base} />}
      {ready && base && !draft && lastSeen && <RevisionNotice before={lastSeen} after={base.week} />}
    </div>
  );
}
