import dynamic from "next/dynamic";
import { usePathname } from "next/navigation";
import { Notice } from "@/components/ui/notice";
import { useReadable } from "@/context/use-readable";
import { useSession } from "@/context/use-session";
import { useLink, useWeek } from "@/context/user-context";
import { pageOf } from "@/lib/common/host";
import { storageHealth } from "@/lib/storage/health";
import { arrivalProblems, dismissArrivalProblems } from "@/lib/tab/address-bar";
import { NewerTermNotice } from "./newer-term-notice";
import { Awaited, NoticeFold } from "./notice-fold";

const StorageNotices = dynamic(() => import("./storage-notices"), { ssr: false, loading: Awaited });
const DraftNotice = dynamic(() => import("./draft-notice"), { ssr: false });
const EarlierChoiceNotice = dynamic(() => import("./earlier-choice-notice"), { ssr: false });
const BringAlong = dynamic(() => import("@/components/configs/bring-along"), {
  ssr: false,
  loading: Awaited,
});
const NewerSheetNotice = dynamic(() => import("./newer-sheet-notice"), { ssr: false, loading: Awaited });
const RevisionNotice = dynamic(() => import("./revision-notice"), { ssr: false, loading: Awaited });

/** What the student must know on whichever page they are, and may leave for later. */
export function WaitingNotices() {
  const { ready } = useLink();
  const { base, owner, isEarlierChoice } = useWeek();
  const problems = useReadable(arrivalProblems);
  const { unsaved, setAside } = useReadable(storageHealth);
  const lastSeen = useSession(({ week }) => week.lastSeen);
  const hasOffer = useSession(({ mine }) => mine.bringFrom !== null);
  return (
    <>
      {problems.length > 0 && (
        <Notice kind="error" title={problems.join(" ")} onDismiss={dismissArrivalProblems} />
      )}
      {unsaved.length + setAside.length > 0 && <StorageNotices />}
      {ready && base && owner.kind === "mine" && !isEarlierChoice && (
        <>
          {lastSeen && <RevisionNotice before={lastSeen} after={base.week} />}
          {base.origin === "dropped" && <NewerSheetNotice base={base} />}
          {hasOffer && <BringAlong />}
          <NewerTermNotice base={base} />
        </>
      )}
    </>
  );
}

/** Above every page. That the week on show is not my saved one is never folded away. */
export function AppNotices() {
  const { ready } = useLink();
  const { base, owner, isEarlierChoice } = useWeek();
  const draft = useSession(({ visit }) => visit.draft);
  // These fold the waiting notices together with the week's own.
  const showsWeek = ["/", "/timeline"].includes(pageOf(usePathname())) && base !== null;
  return (
    <>
      <div className="mb-4 empty:hidden">
        {owner.kind === "draft" && draft && <DraftNotice draft={draft} />}
        {isEarlierChoice && <EarlierChoiceNotice />}
      </div>
      {ready && !showsWeek && (
        <NoticeFold className="mb-4">
          <WaitingNotices />
        </NoticeFold>
      )}
    </>
  );
}
