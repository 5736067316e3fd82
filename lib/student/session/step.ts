import { dequal } from "dequal/lite";
import { EMPTY_LINK, linkKey } from "@/lib/model/link";
import type { Mine } from "@/lib/model/schedule";
import { asDraft, goTo, openAddress, removeFragment, showMine } from "./address";
import { followSheet, saveLoadedWeek } from "./choices";
import { deleteConfig, duplicateConfig, loadConfig, renameConfig, saveAs } from "./configs";
import type { Effect, SessionEvent } from "./events";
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
import { shownDraft, withEffect, withVisit, type Session, type Turn } from "./session";
import { chooseInForm, replaceMine, startOver } from "./switching";
import { forgetDraftSteps, record, redo, savedChange, undo } from "./undo";

function handle(turn: Turn, event: SessionEvent): Turn {
  switch (event.type) {
    case "opened":
      return openAddress(turn, event);
    case "fragmentRemoved":
      return removeFragment(turn);
    case "anotherTabSaved":
      return turn;
    case "weekLoaded":
      return saveLoadedWeek(turn, { asked: event.asked, base: event.base });
    case "chose":
      return chooseInForm(turn, event);
    case "wentToMine":
      return showMine(turn, "push", event.path);
    case "openedDraft":
      return withVisit(turn, { draft: turn.visit.draft && { ...turn.visit.draft, opened: true } });
    case "returnedToDraft":
      return asDraft(goTo(turn, event.link, { mode: "push" }), event.draft);
    case "replacedMine":
      return replaceMine(turn, event);
    case "startedOver":
      return startOver(turn);
    case "edited":
      return edit(turn, event);
    case "broughtAlong":
      return bringAlong(turn, event);
    case "changedDates":
      return changeDates(turn, event);
    case "datesLoaded":
      return linkToPublishedDates(turn, event);
    case "corrected":
      return record(turn, event.label, [correction(turn, event)]);
    case "changedLists":
      return changeLists(turn, event);
    case "changedGroup":
      return changeGroup(turn, event);
    case "changed":
      return record(turn, event.label, [savedChange(turn, event.change(turn))], event.quiet);
    case "noted":
      return { ...turn, ...event.change(turn) };
    case "synced":
      return keepCalendar(turn, event);
    case "savedAs":
      return saveAs(turn, event);
    case "loadedConfig":
      return loadConfig(turn, event.id);
    case "renamedConfig":
      return renameConfig(turn, event.id, event.name);
    case "duplicatedConfig":
      return duplicateConfig(turn, event.id);
    case "deletedConfig":
      return deleteConfig(turn, event.id);
    case "restored":
      return event.handle(turn);
    case "swappedSheets":
      return swapSheets(turn, event);
    case "sheetsStored":
      return followSheet(turn, event);
    case "undo":
      return undo(turn);
    case "redo":
      return redo(turn);
  }
}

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
  const handled = handle({ ...before, effects: [], freshId }, event);
  const turn = handled.ready ? followOtherTabs(before, handled, event) : handled;
  const { effects, freshId: used, ...session } = offerLeftDraft(before, turn, event);
  const visit = dequal(session.visit, before.visit) ? before.visit : session.visit;
  return { session: { ...session, visit }, effects };
}
