import { useState } from "react";
import { NoticeActions } from "@/components/notices/notice-actions";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useSession, useWeek } from "@/context/user-context";
import { joinEdits, NO_EDITS } from "@/lib/model/edits";
import { editsToBring } from "@/lib/schedule/edits/bring-along";
import { configOf } from "@/lib/student/session/schedules";
import { dispatch } from "@/lib/student/tab/dispatch";

/** After a change of batch or term: which edits of the week that was left should come too. */
export default function BringAlong() {
  const { base, owner } = useWeek();
  const from = useSession((session) =>
    owner.id === session.mine.id ? configOf(session, session.mine.bringFrom) : undefined,
  );
  const [unticked, setUnticked] = useState<string[]>([]);
  const kinds = from && base ? editsToBring(from.edits, base.week.classes) : [];
  if (!from || kinds.length === 0) return null;
  const ticked = kinds.filter(({ label }) => !unticked.includes(label));

  function bring(chosen: typeof kinds): void {
    const edits = chosen.reduce((all, kind) => joinEdits(all, kind.edits), NO_EDITS);
    dispatch({ type: "broughtAlong", owner, edits });
  }

  return (
    <Notice
      isNews
      title={`Bring your edits from “${from.name}”?`}
      actions={
        <NoticeActions>
          <Button variant="primary" disabled={ticked.length === 0} onClick={() => bring(ticked)}>
            Bring along
          </Button>
          <Button onClick={() => bring([])}>Start clean</Button>
        </NoticeActions>
      }
    >
      <div>
        {kinds.map(({ label }) => (
          <Checkbox
            key={label}
            checked={!unticked.includes(label)}
            onChange={({ target }) =>
              setUnticked(target.checked ? unticked.filter((other) => other !== label) : [...unticked, label])
            }
          >
            {label}
          </Checkbox>
        ))}
      </div>
    </Notice>
  );
}
