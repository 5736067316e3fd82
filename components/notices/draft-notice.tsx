import { usePathname, useRouter } from "next/navigation";
import { ChangeList } from "@/components/schedule/change-list";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { useLink, useSession, useSettings, useWeek } from "@/context/user-context";
import { pageOf } from "@/lib/common/host";
import { countOf } from "@/lib/common/words";
import { countEdits } from "@/lib/model/edits";
import { describeSchedule, EMPTY_LINK } from "@/lib/model/link";
import type { Draft } from "@/lib/model/stored";
import { compareSchedules } from "@/lib/schedule/edits/differences";
import { dispatch } from "@/lib/student/tab/dispatch";
import { NoticeActions } from "./notice-actions";

function Lines({ title, lines }: { title: string; lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <ul aria-label={title}>
      <li aria-hidden className="text-ink font-semibold">
        {title}
      </li>
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}

/** Someone else's link over my saved schedule: how they differ, and the three ways on. */
export default function DraftNotice({ draft }: { draft: Draft }) {
  const { base, pending } = useWeek();
  const { href } = useLink();
  const mine = useSession((session) => session.mine);
  const myWeek = useSession(({ week }) => week.base?.week);
  const [router, pathname] = [useRouter(), pageOf(usePathname())];
  const classes = base?.week.classes ?? [];
  // A student with no week yet is shown how the link differs from the plain timetable.
  const { changes, onlyTheirs, onlyMine } = compareSchedules(
    { classes: mine.link ? (myWeek?.classes ?? []) : classes, edits: mine.edits },
    { classes, edits: draft.edits },
    useSettings().clock,
  );
  const classesDiffer = myWeek && changes.length > 0;
  const replace = (withoutEdits?: boolean) => base && dispatch({ type: "replacedMine", base, withoutEdits });

  if (!mine.link && countEdits(draft.edits) > 0) {
    return (
      <Notice
        title="Your friend edited this week. Keep their changes?"
        actions={
          base &&
          !pending && (
            <NoticeActions>
              <Button variant="primary" onClick={() => replace(true)}>
                Just the timetable
              </Button>
              <Button onClick={() => replace()}>Keep their changes</Button>
            </NoticeActions>
          )
        }
      >
        <ChangeList changes={changes} />
        <Lines title="Also in this link" lines={onlyTheirs} />
      </Notice>
    );
  }

  function fillForm(): void {
    dispatch({ type: "openedDraft" });
    if (pathname !== "/") router.push(href("/"));
  }

  return (
    <Notice
      title={
        draft.opened || draft.changed
          ? "A friend's week. Changes here aren't saved."
          : "A friend's week. Yours hasn't changed."
      }
      actions={
        <NoticeActions>
          {base && !pending && (
            <Button variant="primary" onClick={() => replace()}>
              Replace mine
            </Button>
          )}
          {!draft.opened && <Button onClick={fillForm}>Edit a copy</Button>}
          <Button onClick={() => dispatch({ type: "wentToMine" })}>Back to mine</Button>
        </NoticeActions>
      }
    >
      {base && !draft.opened && (
        <>
          <Lines title="Only in this link" lines={onlyTheirs} />
          <Lines title="Only in yours" lines={onlyMine} />
          <Disclosure
            title={`${classesDiffer ? countOf(changes.length, "class differs", "classes differ") : "What differs"} from yours`}
          >
            <p>This link: {describeSchedule(base.link, draft.edits)}</p>
            <p>Yours: {describeSchedule(mine.link ?? EMPTY_LINK, mine.edits)}</p>
            {classesDiffer && <ChangeList changes={changes} />}
          </Disclosure>
        </>
      )}
    </Notice>
  );
}
