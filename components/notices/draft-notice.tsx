import { usePathname, useRouter } from "next/navigation";
import { ChangeList } from "@/components/schedule/change-list";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { useReadable } from "@/context/use-readable";
import { useUser } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { compareSchedules } from "@/lib/edits/differences";
import { countEdits } from "@/lib/model/edits";
import { describeLink, termName } from "@/lib/model/labels";
import { EMPTY_LINK, type Link } from "@/lib/model/link";
import { mineStore, weekStore } from "@/lib/storage/stores";
import type { Draft } from "@/lib/storage/visit";

function summary(link: Link, edits: number): string {
  const picked = link.selectedSubjects.join(", ");
  return [describeLink(link), link.term && termName(link.term), picked, edits > 0 && countOf(edits, "edit")]
    .filter(Boolean)
    .join(" · ");
}

/** Someone else's link over my saved schedule: how they differ, and the three ways on. */
export default function DraftNotice({ draft }: { draft: Draft }) {
  const { base, pending, href, replaceMine, openDraft, backToMine } = useUser();
  const mine = useReadable(mineStore);
  const myWeek = useReadable(weekStore).base?.week;
  const [router, pathname] = [useRouter(), usePathname()];
  const { changes, theirEvents, myEvents } = compareSchedules(
    { classes: myWeek?.classes ?? [], edits: mine.edits },
    { classes: base?.week.classes ?? [], edits: draft.edits },
  );

  function fillForm(): void {
    openDraft();
    if (pathname !== "/") router.push(href("/"));
  }

  return (
    <Notice
      title={
        draft.opened
          ? "An unsaved draft. Your own schedule is untouched."
          : "This link is not your saved schedule. Nothing has been changed."
      }
      actions={
        // Each of these buttons goes with the tap, and would take the focus with it.
        <div
          className="contents"
          onClick={() => document.querySelector("main")?.focus({ preventScroll: true })}
        >
          {base && !pending && (
            <Button
              variant="primary"
              onClick={() =>
                replaceMine(
                  "Replaced your schedule",
                  { link: base.link, edits: draft.edits, configId: null },
                  base,
                )
              }
            >
              Replace mine
            </Button>
          )}
          {!draft.opened && <Button onClick={fillForm}>Edit as a draft</Button>}
          <Button onClick={backToMine}>Back to mine</Button>
        </div>
      }
    >
      {base && !draft.opened && (
        <>
          <p>
            This link: {summary(base.link, countEdits(draft.edits))}
            <br />
            Yours: {summary(mine.link ?? EMPTY_LINK, countEdits(mine.edits))}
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
