import { dequal } from "dequal/lite";
import type { Saved } from "@/lib/model/stored";
import { makeChange } from "./changes";
import { configOf } from "./schedules";
import { say, shownDraft, withEffect, type Change, type Session, type Turn, type UndoStep } from "./session";

// Each step holds a copy of what it changed.
const MAX_STEPS = 100;

const reversed = (change: Change) => ({ ...change, before: change.after, after: change.before }) as Change;

export function makeAll(turn: Turn, changes: Change[]): Turn | null {
  return changes.reduce<Turn | null>((so, change) => so && makeChange(so, change), turn);
}

/** The label, and the config that the step changes if that is not the schedule in use. */
function describe(turn: Turn, { label, changes: [first] }: UndoStep): string {
  const other = first?.kind === "edits" && first.owner.id !== turn.mine.id && configOf(turn, first.owner.id);
  return other ? `${label}, in “${other.name}”` : label;
}

function announce(turn: Turn, step: UndoStep): Turn {
  if (step.quiet) return turn;
  return withEffect(turn, {
    kind: "say",
    text: describe(turn, step),
    undo: { type: "undo" },
    made: step.changes,
  });
}

/** Adds changes that have been made to the history, as one step to undo. */
export function addStep(turn: Turn, label: string, changes: Change[], quiet?: boolean): Turn {
  const step = { label, changes, quiet, draftId: shownDraft(turn)?.id };
  if (changes.every(({ before, after }) => dequal(before, after))) return quiet ? turn : say(turn, label);
  return announce({ ...turn, past: [...turn.past, step].slice(-MAX_STEPS), future: [] }, step);
}

/** Makes the changes, as one step to undo. */
export function record(before: Turn, label: string, changes: Change[], quiet?: boolean): Turn {
  const turn = makeAll(before, changes);
  return turn
    ? addStep(turn, label, changes, quiet)
    : say(before, "That schedule is no longer here, so nothing was changed.");
}

/** The change that gives these parts of what is saved new values. */
export function savedChange(turn: Turn, after: Partial<Saved>): Change {
  const before = Object.fromEntries(Object.keys(after).map((part) => [part, turn[part as keyof Saved]]));
  return { kind: "saved", before, after };
}

/** The step that Undo or Redo would take. On a friend's link, what I did to my own week is out of reach. */
export function nextStep(session: Session, stack: "past" | "future"): UndoStep | undefined {
  const [step, draft] = [session[stack].at(-1), shownDraft(session)];
  return !draft || step?.draftId === draft.id ? step : undefined;
}

export function undo(before: Turn): Turn {
  const step = nextStep(before, "past");
  if (!step) return before;
  const past = before.past.slice(0, -1);
  const made = step.changes.map(reversed).reverse();
  const turn = makeAll(before, made);
  if (!turn)
    return say({ ...before, past }, `“${step.label}” cannot be undone: its schedule is no longer here.`);
  const text = `Undone: ${describe(turn, step)}`;
  return withEffect({ ...turn, past, future: [...turn.future, step] }, { kind: "say", text, made });
}

export function redo(before: Turn): Turn {
  const step = nextStep(before, "future");
  if (!step) return before;
  const future = before.future.slice(0, -1);
  const turn = makeAll(before, step.changes);
  if (!turn) return say({ ...before, future }, `“${step.label}” cannot be redone: its schedule has changed.`);
  return announce({ ...turn, future, past: [...turn.past, step] }, step);
}

/** Once a draft is left, Ctrl-Z in my own week must not work through what was done to it. */
export function forgetDraftSteps(turn: Turn): Turn {
  const lasts = ({ changes }: UndoStep) =>
    !changes.some((change) => "owner" in change && change.owner.kind === "draft");
  return { ...turn, past: turn.past.filter(lasts), future: turn.future.filter(lasts) };
}
