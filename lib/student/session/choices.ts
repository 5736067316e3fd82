// From a tap in the form to the stored schedule. Nothing else changes my batch or picks.
import { dequal } from "dequal/lite";
import { countEdits, NO_EDITS } from "@/lib/model/edits";
import {
  describeLink,
  isSameBatch,
  isSameLink,
  linkKey,
  NO_PICKS,
  patchLink,
  picksOf,
  type Link,
} from "@/lib/model/link";
import type { Choice, Stored, WeekCache } from "@/lib/model/stored";
import type { BaseWeek } from "@/lib/model/week";
import { changesBetween } from "@/lib/schedule/revisions/changes";
import { asDraft, asMine, goTo } from "./address";
import {
  changeConfig,
  configOf,
  holdsWork,
  putAway,
  scheduleOfBatch,
  takeUp,
  type Schedule,
} from "./schedules";
import { say, shownDraft, withEffect, withVisit, type SheetLink, type Turn, type UrlMode } from "./session";

/** Notes the address as my choice. It is saved once its week is there, so a link that leads nowhere never is. */
function awaitWeek(turn: Turn, of: Choice["of"]): Turn {
  const waiting = withVisit(asMine(turn), { choice: { key: linkKey(turn.address.link), of } });
  return turn.loaded ? saveLoadedWeek(waiting, turn.loaded) : waiting;
}

export function choose(before: Turn, patch: Partial<Link>, mode: UrlMode): Turn {
  const address = patchLink(before.address, patch);
  const draft = shownDraft(before);
  const turn = withEffect(
    { ...before, address },
    { kind: "navigate", link: patch, mode, keepsFragment: true },
  );
  if (draft) return asDraft(turn, { ...draft, changed: true });
  const hasPicks = Object.keys(NO_PICKS).some((field) => field in patch);
  return awaitWeek(turn, hasPicks && isSameBatch(before.address.link, address.link) ? "picks" : "batch");
}

/** A file of my own is no change to a friend's link, so it leaves their draft, unless it is their week's sheet. */
export function followSheet(before: Turn, { link, keepsWeekOf, path }: SheetLink): Turn {
  const draft = keepsWeekOf?.kind === "draft" ? shownDraft(before) : null;
  const isThere = isSameLink(link, before.address.link) && !path && draft === shownDraft(before);
  if (isThere) return before;
  const turn = goTo(before, link, { mode: "push", path, keepsFragment: draft !== null });
  if (draft) return asDraft(turn, draft);
  // The draft has been left since, and its link is no choice of mine.
  if (keepsWeekOf?.kind === "draft") return before;
  return awaitWeek(turn, keepsWeekOf?.id === turn.mine.id ? "sheet" : "batch");
}

/** The cache with a newer week of the same picks, and the week as last seen if a revision has changed it. */
function revised(cache: WeekCache, base: BaseWeek): WeekCache {
  const old = cache.base;
  if (old?.origin !== "published" || base.origin !== "published") return { base, lastSeen: null };
  // What follows a "+" is the student's own doing, such as a retyped cell, and no news to them.
  if (old.version.split("+")[0] === base.version.split("+")[0]) return { ...cache, base };
  const lastSeen = cache.lastSeen ?? old.week;
  const differs = changesBetween(lastSeen.classes, base.week.classes).length > 0;
  return { base, lastSeen: differs ? lastSeen : null };
}

/** Gives the schedule in use this week and its link. */
function storeWeek(turn: Turn, base: BaseWeek, samePicks: boolean): Turn {
  const { mine, week, visit, address } = turn;
  const stillOwn = Object.entries(visit.storedIn ?? {}).filter(([key]) => visit.own.includes(key));
  return {
    ...changeConfig(turn, mine.id, () => ({ link: base.link, base })),
    visit: { ...visit, storedIn: { ...Object.fromEntries(stillOwn), [linkKey(address.link)]: mine.id } },
    mine: isSameLink(mine.link, base.link) ? mine : { ...mine, link: base.link },
    week: dequal(week.base, base) ? week : samePicks ? revised(week, base) : { base, lastSeen: null },
  };
}

/** Another batch is another schedule. The one that is left can be resumed, and its edits are on offer. */
function changeBatch(before: Turn, next: Schedule, isNew: boolean): Turn {
  const { id, link, edits, leftBehind, bringFrom } = before.mine;
  // Groups differ from batch to batch, but electives that come along are not lost.
  const comesAlong =
    link?.sections.length === 0 &&
    next.link &&
    dequal(picksOf(link), picksOf(next.link)) &&
    !holdsWork(before);
  const [away, keptId] = comesAlong && !configOf(before, id) ? [before, null] : putAway(before);
  const turn = takeUp(away, next);
  const mine = {
    ...turn.mine,
    leftBehind: [...leftBehind.filter((other) => other !== keptId), keptId].flatMap(
      (other) => configOf(turn, other)?.id ?? [],
    ),
    bringFrom: !isNew ? null : countEdits(edits) > 0 ? keptId : bringFrom,
  };
  const wasKept = link && configOf(away, keptId)?.automatic;
  return wasKept ? say({ ...turn, mine }, `${describeLink(link)} is kept under Saved`) : { ...turn, mine };
}

function saveChoice(waiting: Turn, base: BaseWeek, of: Choice["of"]): Turn {
  const turn = withVisit(waiting, { choice: null });
  const { mine } = turn;
  if (mine.link === null) return storeWeek({ ...turn, mine: { ...mine, id: turn.freshId } }, base, false);
  if (of === "sheet") return storeWeek(turn, base, false);

  const known = scheduleOfBatch(turn, base.link);
  if (!known?.link)
    return changeBatch(turn, { id: turn.freshId, link: base.link, edits: NO_EDITS, base }, true);
  const resumed = known.id === mine.id ? turn : changeBatch(turn, known, false);
  const samePicks = isSameLink({ ...base.link, ...picksOf(known.link) }, base.link);
  if (of === "batch" && !samePicks) return choose(resumed, picksOf(known.link), "replace");
  return storeWeek(resumed, base, samePicks);
}

/** A link that leaves out its term, or spells a code otherwise, is told to be mine only by its week. */
export function isMyLinkAfterAll(stored: Stored, base: BaseWeek): boolean {
  const draft = shownDraft(stored);
  return draft?.fragment === "" && !draft.changed && !draft.opened && isSameLink(stored.mine.link, base.link);
}

/**
 * The address's week has loaded. It is stored if I chose it, if it is my first, or if it is a newer copy of mine.
 * Any other, such as one that Back led to, is only shown.
 */
export function saveLoadedWeek(before: Turn, loaded: NonNullable<Turn["loaded"]>): Turn {
  const { asked, base } = loaded;
  if (!isSameLink(asked, before.address.link)) return before;
  const turn = { ...before, loaded };
  if (shownDraft(turn)) return isMyLinkAfterAll(turn, base) ? withVisit(asMine(turn), { draft: null }) : turn;
  const { mine, visit } = turn;
  if (visit.choice?.key === linkKey(asked)) return saveChoice(turn, base, visit.choice.of);
  if (mine.link === null) return saveChoice(turn, base, "batch");
  // The two differ where the link names no term, or a section that a revision has removed.
  return isSameLink(mine.link, asked) || isSameLink(mine.link, base.link)
    ? storeWeek(turn, base, true)
    : turn;
}

/** Makes the week on screen my schedule, for a change that needs one to belong to. */
export const adoptShownWeek = (turn: Turn): Turn => awaitWeek(turn, "batch");
