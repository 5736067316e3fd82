import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useSession } from "@/context/use-readable";
import { useLink } from "@/context/user-context";
import { describeSchedule } from "@/lib/model/labels";
import { EMPTY_LINK } from "@/lib/model/link";
import { changeLink } from "@/lib/student/tab/actions";
import { dispatch } from "@/lib/student/tab/dispatch";
import { NoticeActions } from "./notice-actions";

/** Back and Forward show what was once chosen, and save nothing. */
export default function EarlierChoiceNotice() {
  const { link } = useLink();
  const mine = useSession((session) => session.mine);
  return (
    <Notice
      title="You went back to an earlier choice. It is not saved."
      actions={
        <NoticeActions>
          <Button onClick={() => changeLink(link, "replace")}>Keep this one</Button>
          <Button onClick={() => dispatch({ type: "wentToMine" })}>Back to mine</Button>
        </NoticeActions>
      }
    >
      <p>Yours: {describeSchedule(mine.link ?? EMPTY_LINK, mine.edits)}</p>
    </Notice>
  );
}
