import { Unlink } from "lucide-react";
import { useEditsHoldFrom } from "@/components/entry/use-move";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { useSettings, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { describeSlot } from "@/lib/schedule/calendar/describe";
import { discardEdit, recoverEdit } from "@/lib/schedule/edits/make-edits";
import { changeEdits } from "@/lib/student/tab/dispatch";

/** Edits whose class is not in this week. */
export default function LostEdits() {
  const { orphans, owner } = useWeek();
  const from = useEditsHoldFrom();
  const { clock } = useSettings();
  return (
    <Disclosure
      icon={Unlink}
      urgency="info"
      title={`${countOf(orphans.length, "class you edited is", "classes you edited are")} gone`}
    >
      <p className="text-muted">If a class comes back, so does your edit.</p>
      {orphans.map((edit) => {
        const { subject } = edit.was;
        const changed = Object.entries(edit.changes).map(([field, value]) => `${field}: ${value ?? "none"}`);
        return (
          <div key={edit.id} className="border-line flex flex-wrap items-center gap-2 border-t pt-2">
            <p className="min-w-0 flex-1 basis-56 wrap-anywhere">
              <span className="font-semibold">{subject}</span>, {describeSlot(edit.was, clock)}
              <span className="text-muted block">
                {edit.deleted ? "You deleted it" : changed.join(" · ")}
              </span>
            </p>
            {!edit.deleted && (
              <Button
                onClick={() =>
                  changeEdits(owner, `Kept ${subject} as your own event`, (edits) =>
                    recoverEdit(edits, edit, from),
                  )
                }
              >
                Keep as my event
              </Button>
            )}
            <Button
              variant="danger"
              onClick={() =>
                changeEdits(owner, `Discarded the edit to ${subject}`, (edits) =>
                  discardEdit(edits, edit.id, from),
                )
              }
            >
              Discard
            </Button>
          </div>
        );
      })}
    </Disclosure>
  );
}
