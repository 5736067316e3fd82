import { usePathname, useRouter } from "next/navigation";
import { ChangeList } from "@/components/schedule/change-list";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { useSession } from "@/context/use-readable";
import { useLink, useWeek } from "@/context/user-context";
import { pageOf } from "@/lib/common/host";
import { countOf } from "@/lib/common/words";
import { describeSchedule } from "@/lib/model/labels";
import { EMPTY_LINK } from "@/lib/model/link";
import type { Draft } from "@/lib/model/visit";
import { compareSchedules } from "@/lib/schedule/edits/differences";
import { dispatch } from "@/lib/student/tab/dispatch";
import { NoticeActions } from "./notice-actions";

/** Someone else's link over my saved schedule: how they differ, and the three ways on. */
export default function DraftNotice({ draft }: { draft: Draft }) {
  const { base, pending } = useWeek();
  const { href } = useLink();
  const mine = useSession((session) => session.mine);
  const myWeek = useSession(({ week }) => week.base?.week);
  const [router, pathname] = [useRouter(), pageOf(usePathname())];
  const { changes, theirEvents, myEvents } = compareSchedules(
    { classes: myWeek?.classes ?? [], edits: mine.edits },
    { classes: base?.week.classes ?? [], edits: draft.edits },
  );

  function fillForm(): void {
    dispatch({ type: "openedDraft" });
    if (pathname !== "/") router.push(href("/"));
  }

  return (
    <Notice
      title={
        draft.opened || draft.changed
          ? "An unsaved draft. Your own schedule is untouched."
          : "This link is not your saved schedule. Nothing has been changed."
      }
      actions={
        <NoticeActions>
          {base && !pending && (
            <Button variant="primary" onClick={() => dispatch({ type: "replacedMine", base })}>
              Replace mine
            </Button>
          )}
          {!draft.opened && <Button onClick={fillForm}>Edit as a draft</Button>}
          <Button onClick={() => dispatch({ type: "wentToMine" })}>Back to mine</Button>
        </NoticeActions>
      }
    >
      {base && !draft.opened && (
        <>
          <p>
            This link: {describeSchedule(base.link, draft.edits)}
            <br />
            Yours: {describeSchedule(mine.link ?? EMPTY_LINK, mine.edits)}
          </p>
          {theirEvents.length > 0 && <p>Events only in this link: {theirEvents.join(", ")}</p>}
          {myEvents.length > 0 && <p>Events only in yours: {myEvents.join(", ")}</p>}
          {myWeek && changes.length > 0 && (
            <Disclosure title={`${countOf(changes.length, "class differs", "classes differ")} from yours`}>
              <ChangeList changes={changes} />
            </Disclosure>
          )}
        </>
      )}
    </Notice>
  );
}
