import { ChangeList } from "@/components/schedule/change-list";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/common/words";
import { describeLink, describePlace } from "@/lib/model/labels";
import { placeKey } from "@/lib/model/place";
import type { Effect } from "@/lib/student/drop/effect-on-week";
import type { DropPlan } from "@/lib/student/drop/plan-drop";
import { StepActions } from "./step-actions";

interface RevisionPreviewProps {
  plan: DropPlan;
  effect: Effect;
  onAnswer: (replace: boolean) => void;
}

function WeekChanges({ revision, keepsWeekOf }: Effect) {
  if (!revision)
    return <p className="text-muted text-sm">Your week does not rest on the sheet that it replaces.</p>;
  const { link, changes, warning } = revision;
  return (
    <>
      {warning && <Notice kind="warning" title={warning} />}
      {keepsWeekOf && (
        <section className="bg-ground border-line space-y-2 rounded-2xl border p-3">
          <h3 className="font-bold">
            {changes.length > 0 ? countOf(changes.length, "change") : "Nothing changes"} for{" "}
            {describeLink(link)}
          </h3>
          {changes.length > 0 && <ChangeList changes={changes} />}
        </section>
      )}
    </>
  );
}

/** What a file would change, before it takes the place of the one in use. */
export function RevisionPreview({ plan: { out, added }, effect, onAnswer }: RevisionPreviewProps) {
  const replacing = added.flatMap((sheet) => {
    const replaced = out.find((old) => old.version !== sheet.version && placeKey(old) === placeKey(sheet));
    const isMine = effect.revision && placeKey(effect.revision.link) === placeKey(sheet);
    return replaced || isMine ? [{ sheet, replaced }] : [];
  });
  return (
    <>
      {replacing.map(({ sheet, replaced }) => (
        <p key={sheet.id} className="text-muted text-sm wrap-anywhere">
          <span className="text-ink font-semibold">{sheet.fileName}</span> takes the place of{" "}
          {replaced?.fileName ?? "the timetable in use"}, for {describePlace(sheet)}.
        </p>
      ))}
      <WeekChanges {...effect} />
      <p className="text-muted text-sm">
        Your subjects, edits and corrections are kept. You can go back at any time, under “Your files”.
      </p>
      <StepActions>
        <Button onClick={() => onAnswer(false)}>Keep the one in use</Button>
        <Button variant="primary" onClick={() => onAnswer(true)}>
          Use this file
        </Button>
      </StepActions>
    </>
  );
}
