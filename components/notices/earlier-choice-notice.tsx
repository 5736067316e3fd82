import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useLink, useSession } from "@/context/user-context";
import { describeSchedule, EMPTY_LINK } from "@/lib/model/link";
import { changeLink, dispatch } from "@/lib/student/tab/dispatch";
import { NoticeActions } from "./notice-actions";

/** Back and Forward show what was once chosen, and save nothing. */
export default function EarlierChoiceNotice() {
  const { link } = useLink();
  const mine = useSession((session) => session.mine);
  return (
    <Notice
      title="This is an earlier choice. It isn't saved."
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
