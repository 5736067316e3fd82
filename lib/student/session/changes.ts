// Makes a `Change`, or undoes it. It goes to the owner that it names, even if another week is on screen by then.
import { dequal } from "dequal/lite";
import { upsert, withoutId } from "@/lib/common/lists";
import { replay, replayList } from "@/lib/common/replay-list";
import type { Edits } from "@/lib/model/edits";
import { EMPTY_LINK, isSameBatch, NO_PICKS, type Picks } from "@/lib/model/link";
import type { OwnDates, Saved, Stored } from "@/lib/model/stored";
import { bySitting } from "@/lib/schedule/calendar/exams";
import { noticeKey } from "@/lib/schedule/calendar/merge-notices";
import { ownExamKey } from "@/lib/schedule/calendar/own-exams";
import { textKey } from "@/lib/schedule/revisions/corrections";
import { asMine, goTo } from "./address";
import { choose } from "./choices";
import { addConfig, changeConfig, configOf, findSchedule, holdsSame, putAway, takeUp } from "./schedules";
import { shownDraft, withEffect, withVisit, type Change, type Owner, type Turn } from "./session";

type Of<Kind> = Extract<Change, { kind: Kind }>;
export type TermWork = Pick<Saved, "dates" | "corrections">;

const draftOf = ({ visit: { draft } }: Stored, { id }: Owner) => (draft?.id === id ? draft : undefined);

/** Undefined where the owner is gone. */
export function editsOf(stored: Stored, owner: Owner): Edits | undefined {
  return (owner.kind === "draft" ? draftOf(stored, owner) : findSchedule(stored, owner.id))?.edits;
}

export function termWorkOf(stored: Stored, owner: Owner): TermWork | undefined {
  return owner.kind === "draft" ? draftOf(stored, owner) : stored;
}

export function ownDatesOf({ dates }: TermWork, term: string): OwnDates {
  return dates.find(({ id }) => id === term) ?? { id: term, dates: null, exams: [] };
}

function changeDraft(turn: Turn, owner: Owner, change: Partial<TermWork & { edits: Edits }>): Turn | null {
  const draft = draftOf(turn, owner);
  return draft ? withVisit(turn, { draft: { ...draft, ...change, changed: true } }) : null;
}

function changeTermWork(
  turn: Turn,
  owner: Owner,
  change: (work: TermWork) => Partial<TermWork>,
): Turn | null {
  const work = termWorkOf(turn, owner);
  if (!work) return null;
  return owner.kind === "draft" ? changeDraft(turn, owner, change(work)) : { ...turn, ...change(work) };
}

function changeEdits(turn: Turn, { owner, before, after }: Of<"edits">): Turn | null {
  const edits = editsOf(turn, owner);
  if (!edits || owner.id === null) return null;
  const changed = (now: Edits) => ({ edits: replay(now, before, after) });
  if (owner.kind === "draft") return changeDraft(turn, owner, changed(edits));
  const mine = owner.id === turn.mine.id ? { ...turn.mine, ...changed(edits) } : turn.mine;
  return { ...changeConfig(turn, owner.id, (config) => changed(config.edits)), mine };
}

function changeDates(turn: Turn, { owner, before, after }: Of<"dates">): Turn | null {
  return changeTermWork(turn, owner, (work) => {
    const now = ownDatesOf(work, after.id);
    const { dates, over } = dequal([before.dates, before.over], [after.dates, after.over]) ? now : after;
    const exams = replayList(now.exams, before.exams, after.exams, ownExamKey).sort(bySitting);
    const notices = replayList(now.notices ?? [], before.notices ?? [], after.notices ?? [], noticeKey);
    const tasks = replay(now.tasks ?? [], before.tasks ?? [], after.tasks ?? []);
    if (!dates && exams.length + notices.length + tasks.length === 0)
      return { dates: withoutId(work.dates, now.id) };
    const lists = { exams, ...(notices[0] && { notices }), ...(tasks[0] && { tasks }) };
    return { dates: upsert(work.dates, { id: now.id, dates, ...(dates && over && { over }), ...lists }) };
  });
}

function changeCorrections(turn: Turn, { owner, place, before, after }: Of<"corrections">): Turn | null {
  return changeTermWork(turn, owner, ({ corrections: { [place]: now = [], ...others } }) => {
    const list = replayList(now, before, after, textKey);
    return { corrections: list.length > 0 ? { ...others, [place]: list } : others };
  });
}

function changeSaved(turn: Turn, { before, after }: Of<"saved">): Turn {
  const parts = Object.keys(after) as (keyof Saved)[];
  return parts.reduce(
    (so, part) => ({ ...so, [part]: replay<unknown>(so[part], before[part], after[part]) }),
    turn,
  );
}

/** Picks live in the address, so they can be changed only while their batch and schedule are on screen. */
function changeLink(turn: Turn, { owner, before, after }: Of<"link">): Turn | null {
  const { link } = turn.address;
  if ((owner.kind === "draft") !== (shownDraft(turn) !== null)) return null;
  if (!isSameBatch(before, after)) return choose(turn, after, "replace");
  if (!isSameBatch(link, before) || (owner.id !== turn.mine.id && configOf(turn, owner.id))) return null;
  // The address may spell a code otherwise than `before` does, and is then given `after`'s picks whole.
  const picks = (Object.keys(NO_PICKS) as (keyof Picks)[]).map((field) => [
    field,
    before[field].every((id) => link[field].includes(id))
      ? replayList(link[field], before[field], after[field], String)
      : after[field],
  ]);
  return choose(turn, Object.fromEntries(picks), "replace");
}

function changeConfigs(turn: Turn, { before, after, at }: Of<"config">): Turn | null {
  if (!after) {
    // Deleting it again must not take away what has been put into it since.
    const now = before && configOf(turn, before.id);
    return now && holdsSame(now, before) ? { ...turn, configs: withoutId(turn.configs, now.id) } : null;
  }
  const { link, ...latest } = findSchedule(turn, after.id) ?? after;
  const others = { ...turn, configs: withoutId(turn.configs, after.id) };
  const { name, automatic } = after;
  return addConfig(others, { ...latest, link: link ?? after.link, name, automatic }, at);
}

function changeSchedule(turn: Turn, { before, after }: Of<"schedule">): Turn {
  const scheduleIn = ({ mine, week }: Pick<Saved, "mine" | "week">) => ({ ...mine, base: week.base });
  const next = findSchedule(turn, after.mine.id) ?? scheduleIn(after);
  const canBeHadAgain = before.borrowed && holdsSame(scheduleIn(turn), scheduleIn(before));
  const taken = takeUp(canBeHadAgain || next.id === turn.mine.id ? turn : putAway(turn)[0], next);
  const isAsItWas = holdsSame(next, scheduleIn(after));
  const restored = isAsItWas ? { ...taken, mine: after.mine, week: after.week } : taken;
  const link = (isAsItWas && after.shown) || next.link || EMPTY_LINK;
  return withVisit(asMine(goTo(restored, link, { mode: "replace" })), { choice: null });
}

function changeSheets(turn: Turn, { before, after }: Of<"sheets">): Turn {
  const then = after.goTo && ({ type: "sheetsStored", ...after.goTo } as const);
  return withEffect(turn, { kind: "storeSheets", out: before.sheets, added: after.sheets, then });
}

/** Null where it cannot be made, since what it belongs to is gone. */
export function makeChange(turn: Turn, change: Change): Turn | null {
  switch (change.kind) {
    case "edits":
      return changeEdits(turn, change);
    case "dates":
      return changeDates(turn, change);
    case "corrections":
      return changeCorrections(turn, change);
    case "saved":
      return changeSaved(turn, change);
    case "link":
      return changeLink(turn, change);
    case "config":
      return changeConfigs(turn, change);
    case "schedule":
      return changeSchedule(turn, change);
    case "sheets":
      return changeSheets(turn, change);
  }
}
