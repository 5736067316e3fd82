import { countOf } from "@/lib/common/words";
import type { DroppedSheet } from "@/lib/model/dropped";
import { describePlace } from "@/lib/model/labels";
import type { Link } from "@/lib/model/link";
import { placeKey } from "@/lib/model/place";
import type { SessionEvent } from "@/lib/student/session/events";
import type { Effect } from "./effect-on-week";
import type { DropPlan } from "./plan-drop";

interface Drop {
  plan: DropPlan;
  effect: Effect;
  /** The listed sheet that is being given another term, campus or year. */
  moved?: DroppedSheet;
}

export const replacesAnother = ({ plan, effect, moved }: Drop): boolean =>
  effect.revision !== null || plan.out.some(({ id }) => id !== moved?.id);

/**
 * The session event for an accepted drop. `asksFor` is the link that the form must then complete, such as
 * with a batch. `isTidying` is true for a restore or a move made under "Your files".
 */
export function dropEvent(
  drop: Drop,
  isTidying: boolean,
  page: { link: Link; path: string },
): { event: SessionEvent | null; asksFor: Link | null } {
  const { plan, effect, moved } = drop;
  const { link, keepsWeekOf, revision } = effect;
  const wasShown = moved !== undefined && placeKey(moved) === placeKey(page.link);
  // Tidying up the list of files is no reason to leave the week that is on the page.
  const stays = isTidying && !keepsWeekOf && !revision && !wasShown;
  const asksFor = stays || keepsWeekOf ? null : link;
  const goTo = stays
    ? undefined
    : { link, keepsWeekOf, path: asksFor && page.path !== "/" ? "/" : undefined };

  const [first] = plan.added;
  if (!first) return { event: goTo ? { type: "sheetsStored", ...goTo } : null, asksFor };
  const what = plan.added.length > 1 ? countOf(plan.added.length, "sheet") : describePlace(first);
  const label = moved
    ? `Changed to ${what}`
    : replacesAnother(drop)
      ? `Now using ${first.fileName}`
      : `Added ${what}`;
  const places = moved && { from: placeKey(moved), to: placeKey(first) };
  return {
    event: { type: "swappedSheets", label, out: plan.out, added: plan.added, goTo, moved: places },
    asksFor,
  };
}
