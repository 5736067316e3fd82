import { Notice } from "@/components/ui/notice";
import { currentPage } from "@/lib/common/host";
import { messageOf } from "@/lib/common/words";
import type { DroppedSheet } from "@/lib/model/dropped";
import { linkKey, parseLink, type Link } from "@/lib/model/link";
import { dropEvent, replacesAnother } from "@/lib/student/drop/drop-event";
import { effectOnWeek } from "@/lib/student/drop/effect-on-week";
import { planDrop, type Incoming } from "@/lib/student/drop/plan-drop";
import { dispatchAndWait, session } from "@/lib/student/tab/dispatch";
import { toast } from "@/lib/student/tab/toast";
import type { Conversation } from "./conversation";
import { formRequested, jobs } from "./jobs";
import { RevisionPreview } from "./revision-preview";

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
  if (replacesAnother({ plan, effect, moved })) {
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
  }
}
