import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { toast } from "@/components/ui/toast";
import { countOf, messageOf } from "@/lib/common/words";
import { effectOnWeek } from "@/lib/drop/effect-on-week";
import { planDrop, type Incoming } from "@/lib/drop/plan-drop";
import type { DroppedSheet } from "@/lib/model/dropped";
import { describePlace } from "@/lib/model/labels";
import { placeKey } from "@/lib/model/place";
import { mergeCorrections } from "@/lib/revisions/corrections";
import { changeCorrections, correctionsStore } from "@/lib/storage/corrections";
import type { Conversation } from "./conversation";
import { RevisionPreview } from "./revision-preview";
import { swapWithUndo } from "./swap";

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
    const plan = await planDrop(incoming, talk.user().refs);
    return { plan, effect: await effectOnWeek(plan, talk.user(), moved) };
  });
  const replaces = effect.revision !== null || plan.out.some(({ id }) => id !== moved?.id);
  if (replaces) {
    const agreed = await talk.ask<boolean>("What this file changes", (answer) => (
      <RevisionPreview swap={plan} effect={effect} onAnswer={answer} />
    ));
    if (!agreed) return;
  }

  const before = talk.user().link;
  // Tidying up the list of files is no reason to leave the week that is on the page.
  const stays = incoming.some(({ succeeds }) => succeeds) && !effect.keepsWeek && !effect.revision;
  const wasShown = moved !== undefined && placeKey(moved) === placeKey(before);
  const show = () => (!stays || wasShown) && talk.go(effect.link, !effect.keepsWeek);
  const [first] = plan.added;
  if (!first) {
    toast("You already have this file.");
    return void show();
  }
  if (moved) {
    const carried = correctionsStore.get()[placeKey(moved)] ?? [];
    changeCorrections(first, (own) => mergeCorrections(carried, own));
  }
  const what = plan.added.length > 1 ? countOf(plan.added.length, "sheet") : describePlace(first);
  const label = moved ? `Changed to ${what}` : replaces ? `Now using ${first.fileName}` : `Added ${what}`;
  await swapWithUndo(label, plan, { redo: show, undo: () => talk.go(before, false) });
}
