import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { currentPage } from "@/lib/common/host";
import { messageOf } from "@/lib/common/words";
import { dropEvent, replacesAnother } from "@/lib/drop/drop-event";
import { effectOnWeek } from "@/lib/drop/effect-on-week";
import { planDrop, type Incoming } from "@/lib/drop/plan-drop";
import type { DroppedSheet } from "@/lib/model/dropped";
import { dispatchAndWait, session } from "@/lib/tab/dispatch";
import { toast } from "@/lib/tab/toast";
import type { Conversation } from "./conversation";
import { pointAtQuestion } from "./point-at-question";
import { RevisionPreview } from "./revision-preview";

/** Waits for the work, and offers to try again for as long as it fails. */
export async function persist<Result>(
  talk: Conversation,
  label: string,
  work: () => Promise<Result>,
): Promise<Result> {
  for (;;) {
    try {
      return await talk.wait(label, work);
    } catch (error) {
      await talk.ask("Nothing was changed", (again) => (
        <Notice kind="error" title={messageOf(error)} actions={<Button onClick={again}>Try again</Button>} />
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
  const { plan, effect } = await persist(talk, "Working out your week…", async () => {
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
  if (asksFor) pointAtQuestion(asksFor);
}
