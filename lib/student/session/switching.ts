// Putting another schedule in use, and the list under Saved. The one that is replaced goes there, and Undo brings it back.
import { NO_EDITS } from "@/lib/model/edits";
import { isSameBatch, isSameLink } from "@/lib/model/link";
import { NO_SCHEDULE } from "@/lib/model/stored";
import { showMine } from "./address";
import { editsOf, ownDatesOf, type TermWork } from "./changes";
import { choose } from "./choices";
import { correction, joinOwnDates } from "./own-work";
import { changeConfig, configOf, configOfAddress, putAway, takeUp, type Schedule } from "./schedules";
import { shownDraft, withVisit, type Change, type EventOf, type Owner, type Turn } from "./session";
import { addStep, makeAll, record, savedChange } from "./undo";

/** `first` are changes of the same step, such as the configs that a backup adds. */
export function switchTo(start: Turn, label: string, next: Schedule, first: Change[] = []): Turn {
  if (next.id === start.mine.id) return record(showMine(start, "replace"), label, first);
  const turn = makeAll(start, first) ?? start;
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
  return record(start, told, [...first, { kind: "schedule", before, after }]);
}

/**
 * A tap in the form, as one step to undo. Back may have led to an earlier link of another config: the tap then
 * loads that config and changes it, and leaves the one in use alone.
 */
export function chooseInForm(start: Turn, { patch, mode, label }: EventOf<"chose">): Turn {
  const wanted = { ...start.address.link, ...patch };
  const config = isSameBatch(start.address.link, wanted) ? configOfAddress(start) : undefined;
  const turn = config ? switchTo(start, `Loaded ${config.name}`, config) : start;
  const { mine, address, visit } = turn;
  const draft = shownDraft(turn);
  const before = draft || visit.choice ? address.link : mine.link;
  const chosen = choose(turn, config ? wanted : patch, mode);
  // The taps from a year to a batch are one step, which began when my week was left.
  if (!before || !(draft || (mine.link && isSameBatch(before, mine.link)))) return chosen;
  const owner: Owner = draft ? { kind: "draft", id: draft.id } : { kind: "mine", id: mine.id };
  const after = chosen.address.link;
  const what = isSameBatch(before, after) ? "Changed your subjects" : "Changed your batch";
  return addStep(chosen, label ?? what, [{ kind: "link", owner, before, after }], !label);
}

export function startOver(turn: Turn): Turn {
  if (shownDraft(turn)) return showMine(turn, "push");
  return switchTo(turn, "Started over", { ...NO_SCHEDULE, id: turn.freshId, base: null });
}

/** The changes that add these dates, exams and corrections to mine. */
export function addTermWork(turn: Turn, work: TermWork): Change[] {
  const owner: Owner = { kind: "mine", id: null };
  const dates = work.dates.map((theirs): Change => {
    const before = ownDatesOf(turn, theirs.id);
    return { kind: "dates", owner, before, after: joinOwnDates(before, theirs) };
  });
  const corrections = Object.entries(work.corrections).map(([place, add]) =>
    correction(turn, { owner, place, add }),
  );
  return [...dates, ...corrections];
}

export function replaceMine(turn: Turn, { base, withoutEdits }: EventOf<"replacedMine">): Turn {
  const draft = shownDraft(turn);
  if (!draft) return turn;
  const next = { id: turn.freshId, link: base.link, edits: withoutEdits ? NO_EDITS : draft.edits, base };
  const calendars = turn.calendars.map((each) =>
    each.owner === draft.id ? { ...each, owner: next.id } : each,
  );
  const replaced = switchTo(
    { ...turn, calendars },
    turn.mine.link ? "Replaced your schedule" : "This is now your week",
    next,
    addTermWork(turn, draft),
  );
  return withVisit(replaced, { draft: null });
}

/** Names my week. If it has a name already, the week goes on as a copy; any other week on screen is only copied. */
export function saveAs(turn: Turn, { owner, name, base }: EventOf<"savedAs">): Turn {
  const isMyWeek = owner.id === turn.mine.id && isSameLink(base.link, turn.mine.link);
  const known = configOf(turn, owner.id);
  const id = isMyWeek && (!known || known.automatic) ? turn.mine.id : turn.freshId;
  const config = {
    id,
    name,
    link: base.link,
    edits: editsOf(turn, owner) ?? NO_EDITS,
    base,
    automatic: false,
  };
  const before = configOf(turn, id) ?? null;
  const added: Change = { kind: "config", before, after: config, at: turn.configs.length };
  const label = `Saved as ${name}`;
  return isMyWeek && id !== turn.mine.id
    ? switchTo(turn, label, config, [added])
    : record(turn, label, [added], true);
}

export function loadConfig(turn: Turn, { id }: EventOf<"loadedConfig">): Turn {
  const config = configOf(turn, id);
  return config ? switchTo(turn, `Loaded ${config.name}`, config) : turn;
}

export function renameConfig(turn: Turn, { id, name }: EventOf<"renamedConfig">): Turn {
  const { configs } = changeConfig(turn, id, () => ({ name, automatic: false }));
  return record(turn, `Renamed to ${name}`, [savedChange(turn, { configs })], true);
}

export function duplicateConfig(turn: Turn, { id }: EventOf<"duplicatedConfig">): Turn {
  const config = configOf(turn, id);
  if (!config) return turn;
  const after = { ...config, id: turn.freshId, name: `${config.name} copy`, automatic: false };
  return record(
    turn,
    `Duplicated ${config.name}`,
    [{ kind: "config", before: null, after, at: turn.configs.length }],
    true,
  );
}

export function deleteConfig(turn: Turn, { id }: EventOf<"deletedConfig">): Turn {
  const before = configOf(turn, id);
  if (!before) return turn;
  const at = turn.configs.indexOf(before);
  return record(turn, `Deleted ${before.name}`, [{ kind: "config", before, after: null, at }]);
}
