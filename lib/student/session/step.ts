import { dequal } from "dequal/lite";
import { EMPTY_LINK, linkKey } from "@/lib/model/link";
import type { Mine } from "@/lib/model/stored";
import { asDraft, goTo, openAddress, removeFragment, showMine } from "./address";
import { followSheet, saveLoadedWeek } from "./choices";
import {
  bringAlong,
  changeDates,
  changeGroup,
  changeLists,
  correction,
  edit,
  keepCalendar,
  linkToPublishedDates,
  swapSheets,
} from "./own-work";
import {
  shownDraft,
  withEffect,
  withVisit,
  type Effect,
  type EventOf,
  type Session,
  type SessionEvent,
  type Turn,
} from "./session";
import {
  chooseInForm,
  deleteConfig,
  duplicateConfig,
  loadConfig,
  renameConfig,
  replaceMine,
  saveAs,
  startOver,
} from "./switching";
import { forgetDraftSteps, record, redo, savedChange, undo } from "./undo";

type Handlers = { [Type in SessionEvent["type"]]: (turn: Turn, event: EventOf<Type>) => Turn };

const HANDLERS: Handlers = {
  opened: openAddress,
  fragmentRemoved: removeFragment,
  anotherTabSaved: (turn) => turn,
  weekLoaded: saveLoadedWeek,
  chose: chooseInForm,
  wentToMine: (turn, { path }) => showMine(turn, "push", path),
  openedDraft: (turn) =>
    withVisit(turn, { draft: turn.visit.draft && { ...turn.visit.draft, opened: true } }),
  returnedToDraft: (turn, { link, draft }) => asDraft(goTo(turn, link, { mode: "push" }), draft),
  replacedMine: replaceMine,
  startedOver: startOver,
  edited: edit,
  broughtAlong: bringAlong,
  changedDates: changeDates,
  datesLoaded: linkToPublishedDates,
  corrected: (turn, event) => record(turn, event.label, [correction(turn, event)]),
  changedLists: changeLists,
  changedGroup: changeGroup,
  changed: (turn, { label, change, quiet }) => record(turn, label, [savedChange(turn, change(turn))], quiet),
  noted: (turn, { change }) => ({ ...turn, ...change(turn) }),
  synced: keepCalendar,
  savedAs: saveAs,
  loadedConfig: loadConfig,
  renamedConfig: renameConfig,
  duplicatedConfig: duplicateConfig,
  deletedConfig: deleteConfig,
  handled: (turn, { handle }) => handle(turn),
  swappedSheets: swapSheets,
  sheetsStored: followSheet,
  undo,
  redo,
};

const inUse = ({ id, link }: Mine) => id + linkKey(link ?? EMPTY_LINK);

/** If another tab has changed my batch or picks since this tab's last step, this tab's address follows. */
function followOtherTabs(before: Session, turn: Turn, event: SessionEvent): Turn {
  const { lastInUse } = before.visit;
  const isStaleTab =
    lastInUse !== null && lastInUse !== inUse(before.mine) && inUse(turn.mine) === inUse(before.mine);
  const wasAsked = event.type === "chose" || (event.type === "opened" && event.fromOutside);
  const followed = isStaleTab && !wasAsked && !shownDraft(turn) ? showMine(turn, "replace") : turn;
  return withVisit(followed, { lastInUse: inUse(turn.mine) });
}

/** However a draft is left, its changes can be had back. */
function offerLeftDraft(before: Session, after: Turn, event: SessionEvent): Turn {
  const draft = shownDraft(before);
  if (!draft || draft.id === shownDraft(after)?.id) return after;
  const turn = forgetDraftSteps(after);
  if (!draft.changed || event.type === "replacedMine" || !before.ready) return turn;
  const undo = { type: "returnedToDraft", draft, link: before.address.link } as const;
  return withEffect(turn, { kind: "say", text: "Your changes to that link were not saved", undo });
}

/**
 * What an event makes of a session, and what the page must then do. It reads and writes nothing: the caller
 * gives it what is stored now, stores the parts that have changed, and runs the effects.
 * `freshId` is an id that nothing has yet.
 */
export function step(
  before: Session,
  event: SessionEvent,
  freshId: string,
): { session: Session; effects: Effect[] } {
  const handle = HANDLERS[event.type] as (turn: Turn, event: SessionEvent) => Turn;
  const handled = handle({ ...before, effects: [], freshId }, event);
  const turn = handled.ready ? followOtherTabs(before, handled, event) : handled;
  const { effects, freshId: used, ...session } = offerLeftDraft(before, turn, event);
  const visit = dequal(session.visit, before.visit) ? before.visit : session.visit;
  return { session: { ...session, visit }, effects };
}
