// Putting another schedule in use. The one that it replaces is kept under Saved, and Undo brings it back.
import { NO_SCHEDULE } from "@/lib/model/schedule";
import type { Draft } from "@/lib/model/visit";
import type { BaseWeek } from "@/lib/model/week";
import { showMine } from "./address";
import { ownDatesOf } from "./changes";
import type { Change, Owner } from "./events";
import { correction, joinOwnDates } from "./own-work";
import { configOf, putAway, takeUp, type Schedule } from "./schedules";
import { say, shownDraft, withVisit, type Turn } from "./session";
import { record } from "./undo";

export function switchTo(turn: Turn, label: string, next: Schedule, more: Change[] = []): Turn {
  if (next.id === turn.mine.id) return say(showMine(turn, "replace"), label);
  const before = { mine: turn.mine, week: turn.week, shown: shownDraft(turn) ? null : turn.address.link };
  const { mine, week } = takeUp(turn, next);
  const after = {
    // After starting over, choosing the same batch must give a clean week.
    mine: next.link ? mine : { ...mine, leftBehind: [] },
    week,
    shown: null,
    borrowed: !configOf(turn, next.id) && !shownDraft(turn)?.changed,
  };
  const isKept = configOf(...putAway(turn))?.automatic;
  const told = isKept ? `${label}. Your earlier schedule is under Saved` : label;
  return record(turn, told, [{ kind: "schedule", before, after }, ...more]);
}

export function startOver(turn: Turn): Turn {
  if (shownDraft(turn)) return showMine(turn, "push");
  return switchTo(turn, "Started over", { ...NO_SCHEDULE, id: turn.freshId, base: null });
}

/** The changes that make a draft's dates, exams and corrections mine, beside those that I have. */
function termWorkFrom(turn: Turn, draft: Draft): Change[] {
  const owner: Owner = { kind: "mine", id: null };
  const dates = draft.dates.map((theirs): Change => {
    const before = ownDatesOf(turn, theirs.id);
    return { kind: "dates", owner, before, after: joinOwnDates(before, theirs) };
  });
  const corrections = Object.entries(draft.corrections).map(([place, add]) =>
    correction(turn, { owner, place, add }),
  );
  return [...dates, ...corrections];
}

export function replaceMine(turn: Turn, base: BaseWeek): Turn {
  const draft = shownDraft(turn);
  if (!draft) return turn;
  const next = { id: turn.freshId, link: base.link, edits: draft.edits, base };
  const calendars = turn.calendars.map((each) =>
    each.owner === draft.id ? { ...each, owner: next.id } : each,
  );
  const replaced = switchTo(
    { ...turn, calendars },
    "Replaced your schedule",
    next,
    termWorkFrom(turn, draft),
  );
  return withVisit(replaced, { draft: null });
}
