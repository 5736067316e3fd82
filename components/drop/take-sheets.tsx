import { ChangeList } from "@/components/schedule/change-list";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { currentPage } from "@/lib/common/host";
import { countOf, messageOf } from "@/lib/common/words";
import { describeLink, describePlace, linkKey, parseLink, placeKey, type Link } from "@/lib/model/link";
import type { DroppedSheet } from "@/lib/model/summary";
import { dropEvent, effectOnWeek, replacesAnother, type Effect } from "@/lib/student/drop/effect-on-week";
import { planDrop, type DropPlan, type Incoming } from "@/lib/student/drop/plan-drop";
import { dispatchAndWait, session, toast } from "@/lib/student/tab/dispatch";
import { formRequested, jobs, type Conversation } from "./conversation";
import { StepActions } from "./step-actions";

interface RevisionPreviewProps {
  plan: DropPlan;
  effect: Effect;
  onAnswer: (replace: boolean) => void;
}

function WeekChanges({ revision, keepsWeekOf }: Effect) {
  if (!revision) return <p className="text-muted text-sm">Your week stays the same.</p>;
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
function RevisionPreview({ plan: { out, added }, effect, onAnswer }: RevisionPreviewProps) {
  const replacing = added.flatMap((sheet) => {
    const replaced = out.find((old) => old.version !== sheet.version && placeKey(old) === placeKey(sheet));
    const isMine = effect.revision && placeKey(effect.revision.link) === placeKey(sheet);
    return replaced || isMine ? [{ sheet, replaced }] : [];
  });
  return (
    <>
      {replacing.map(({ sheet, replaced }) => (
        <p key={sheet.id} className="text-muted text-sm wrap-anywhere">
          <span className="text-ink font-semibold">{sheet.fileName}</span> replaces{" "}
          {replaced?.fileName ?? "the current timetable"}, for {describePlace(sheet)}.
        </p>
      ))}
      <WeekChanges {...effect} />
      <p className="text-muted text-sm">
        Your electives and edits stay. To go back, tap Change, then “Your files”.
      </p>
      <StepActions>
        <Button onClick={() => onAnswer(false)}>Keep the old one</Button>
        <Button variant="primary" onClick={() => onAnswer(true)}>
          Use this file
        </Button>
      </StepActions>
    </>
  );
}

// The form may be on another page, and a sheet without batches needs its plan before it has subjects.
const GIVE_UP_MS = 5_000;
const LOOK_EVERY_MS = 50;

const shownKey = () => linkKey(parseLink(new URLSearchParams(location.search)).link);

/** Brings the form's first open question into view, once the dialog has gone and the form is there. */
function pointAt(link: Link, triesLeft = GIVE_UP_MS / LOOK_EVERY_MS): void {
  const field = link.campus === null ? "campus" : link.year === null ? "year" : "batch";
  const question = document.querySelector<HTMLElement>(
    `button[name=${field}], button[name=sheet][aria-pressed=false]:not(form:has([aria-pressed=true]) *)`,
  );
  const target = question ?? document.querySelector<HTMLElement>("#subjects summary");
  if (target && jobs.get().length === 0 && shownKey() === linkKey(link)) {
    target.focus({ preventScroll: true });
    (target.closest("fieldset") ?? target).scrollIntoView({ block: "center" });
  } else if (triesLeft > 0) setTimeout(() => pointAt(link, triesLeft - 1), LOOK_EVERY_MS);
}

/** Folds the form, under which the file was chosen, and goes back up to the week. */
export function showWeek(): void {
  formRequested.set(false);
  scrollTo({ top: 0 });
}

/** Waits for the work, and offers to try again for as long as it fails. */
export async function waitWithRetry<Result>(
  talk: Conversation,
  label: string,
  work: () => Promise<Result>,
): Promise<Result> {
  for (;;) {
    try {
      return await talk.wait(label, work);
    } catch (error) {
      await talk.ask<void>("Nothing was changed", (again) => (
        <Notice kind="error" title={messageOf(error)} onRetry={again} />
      ));
    }
  }
}

/** Stores the sheets and shows them. Where they replace another, the student first sees what would change. */
export async function takeSheets(
  talk: Conversation,
  incoming: Incoming[],
  moved?: DroppedSheet,
): Promise<void> {
  const { plan, effect } = await waitWithRetry(talk, "Working out your week…", async () => {
    const plan = await planDrop(incoming, talk.shown().refs, talk.shown().publishedTerms);
    return { plan, effect: await effectOnWeek(plan, session.get(), talk.shown(), moved) };
  });
  const replaces = replacesAnother({ plan, effect, moved });
  if (replaces) {
    const agreed = await talk.ask<boolean>("What this file changes", (answer) => (
      <RevisionPreview plan={plan} effect={effect} onAnswer={answer} />
    ));
    if (!agreed) return;
  }

  const isTidying = incoming.some(({ succeeds }) => succeeds);
  const page = { link: talk.shown().link, path: currentPage() };
  const { event, asksFor } = dropEvent({ plan, effect, moved }, isTidying, page);
  if (plan.added.length === 0) toast("You already have this file.");
  if (event) await dispatchAndWait(event);
  if (asksFor) {
    formRequested.set(true);
    setTimeout(() => pointAt(asksFor), LOOK_EVERY_MS);
  } else if (replaces && effect.keepsWeekOf) showWeek();
}
