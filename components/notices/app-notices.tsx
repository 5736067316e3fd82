import dynamic from "next/dynamic";
import { usePathname } from "next/navigation";
import { useMyExams } from "@/components/exams/use-my-exams";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import {
  useDates,
  useLink,
  useNow,
  useReadable,
  useSession,
  useSettings,
  useWeek,
} from "@/context/user-context";
import { pageOf } from "@/lib/common/host";
import { NO_PICKS, termName } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { siteTrouble } from "@/lib/offline/state";
import { phaseOf } from "@/lib/schedule/calendar/term-phase";
import type { SheetRef } from "@/lib/schedule/week/find-sheet";
import { nextTermsSheet } from "@/lib/schedule/week/newer-term";
import { storageHealth } from "@/lib/student/storage/health";
import { arrivalProblems, dismissArrivalProblems } from "@/lib/student/tab/address-bar";
import { changeLink, dismiss } from "@/lib/student/tab/dispatch";
import { Awaited, NoticeFold } from "./notice-fold";

export function switchToTerm({ term, sheet }: SheetRef): void {
  changeLink({ term: term.id, year: sheet.year, sheet: null, ...NO_PICKS });
}

function NewerTermNotice({ base }: { base: BaseWeek }) {
  const { refs } = useLink();
  const { dismissed } = useSettings();
  const next = nextTermsSheet(base, refs);
  const id = `newer-term:${next?.term.id}/${next?.sheet.year}`;
  if (!next || dismissed.includes(id)) return null;
  return (
    <Notice
      title={`The ${termName(next.term.id)} timetable is out`}
      isNews
      onDismiss={() => dismiss(id)}
      actions={
        <Button data-answers onClick={() => switchToTerm(next)}>
          Switch (year {next.sheet.year})
        </Button>
      }
    />
  );
}

const StorageNotices = dynamic(() => import("./storage-notices"), { ssr: false, loading: Awaited });
const DraftNotice = dynamic(() => import("./draft-notice"), { ssr: false });
const EarlierChoiceNotice = dynamic(() => import("./earlier-choice-notice"), { ssr: false });
const BringAlong = dynamic(() => import("@/components/configs/bring-along"), {
  ssr: false,
  loading: Awaited,
});
const NewerSheetNotice = dynamic(() => import("./newer-sheet-notice"), { ssr: false, loading: Awaited });
const ComingRevision = dynamic(() => import("./coming-revision"), { ssr: false, loading: Awaited });
const DatesQuestion = dynamic(() => import("@/components/dates/dates-question"), {
  ssr: false,
  loading: Awaited,
});
const RevisionNotice = dynamic(() => import("./revision-notice"), { ssr: false, loading: Awaited });

/** What the student must know on whichever page they are, and may leave for later. */
export function WaitingNotices() {
  const { ready, search } = useLink();
  const { base, owner, isEarlierChoice } = useWeek();
  const { own, term, dates } = useDates();
  const today = useNow().date;
  const isOver = phaseOf(term, dates, useMyExams().papers, today) === "over";
  // Between terms, the Today page leads with the next term itself.
  const isOnToday = pageOf(usePathname()) === "/";
  const isRevisedAhead = search.ref?.sheet.revisions?.some(({ date }) => date && date > today);
  const problems = useReadable(arrivalProblems);
  const { unsaved, setAside } = useReadable(storageHealth);
  const trouble = useReadable(siteTrouble);
  const lastSeen = useSession(({ week }) => week.lastSeen);
  const hasOffer = useSession(({ mine }) => mine.bringFrom !== null);
  return (
    <>
      {problems.length > 0 && (
        <Notice kind="error" title={problems.join(" ")} onDismiss={dismissArrivalProblems} />
      )}
      {trouble && <Notice kind="warning" isNews title={trouble} />}
      {unsaved.length + setAside.length > 0 && <StorageNotices />}
      {ready && base && owner.kind === "mine" && !isEarlierChoice && (
        <>
          {isRevisedAhead && <ComingRevision />}
          {!(isOver && isOnToday) && <NewerTermNotice base={base} />}
          {lastSeen && <RevisionNotice before={lastSeen} after={base.week} />}
          {own?.dates && <DatesQuestion />}
          {base.origin === "dropped" && <NewerSheetNotice base={base} />}
          {hasOffer && <BringAlong />}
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
