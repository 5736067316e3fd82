import dynamic from "next/dynamic";
import { Notice } from "@/components/ui/notice";
import { useReadable } from "@/context/use-readable";
import { useSession } from "@/context/use-session";
import { useLink, useWeek } from "@/context/user-context";
import { storageHealth } from "@/lib/storage/health";
import { arrivalProblems, dismissArrivalProblems } from "@/lib/tab/address-bar";
import { NewerTermNotice } from "./newer-term-notice";

const StorageNotices = dynamic(() => import("./storage-notices"), { ssr: false });
const DraftNotice = dynamic(() => import("./draft-notice"), { ssr: false });
const EarlierChoiceNotice = dynamic(() => import("./earlier-choice-notice"), { ssr: false });
const BringAlong = dynamic(() => import("@/components/configs/bring-along"), { ssr: false });
const NewerSheetNotice = dynamic(() => import("./newer-sheet-notice"), { ssr: false });
const RevisionNotice = dynamic(() => import("./revision-notice"), { ssr: false });

/** What the student must know on whichever page they are. */
export function AppNotices() {
  const { ready } = useLink();
  const { base, owner, isEarlierChoice } = useWeek();
  const problems = useReadable(arrivalProblems);
  const { unsaved, setAside } = useReadable(storageHealth);
  const draft = useSession(({ visit }) => visit.draft);
  const lastSeen = useSession(({ week }) => week.lastSeen);
  const hasOffer = useSession(({ mine }) => mine.bringFrom !== null);
  return (
    <div className="mb-4 space-y-3 empty:hidden">
      {problems.length > 0 && (
        <Notice kind="error" title={problems.join(" ")} onDismiss={dismissArrivalProblems} />
      )}
      {unsaved.length + setAside.length > 0 && <StorageNotices />}
      {owner.kind === "draft" && draft && <DraftNotice draft={draft} />}
      {isEarlierChoice && <EarlierChoiceNotice />}
      {ready && base && owner.kind === "mine" && !isEarlierChoice && (
        <>
          {hasOffer && <BringAlong />}
          <NewerTermNotice base={base} />
          {base.origin === "dropped" && <NewerSheetNotice base={base} />}
          {lastSeen && <RevisionNotice before={lastSeen} after={base.week} />}
        </>
      )}
    </div>
  );
}
