import type { Link, CheckedLink } from "@/lib/model/link";
import type { Stored } from "@/lib/model/stored";
import type { Draft, Visit } from "@/lib/model/visit";
import type { BaseWeek } from "@/lib/model/week";
import type { Effect, UndoStep } from "./events";

/** All that one tab knows about whose week it shows. Only `step` changes it. */
export interface Session extends Stored {
  /** False until the address has been read. */
  ready: boolean;
  address: CheckedLink;
  /** The latest week that has loaded, and the link that asked for it. */
  loaded: { asked: Link; base: BaseWeek } | null;
  past: UndoStep[];
  future: UndoStep[];
}

/** A session while `step` works on one event: each handler takes one, and gives the next. */
export interface Turn extends Session {
  effects: Effect[];
  /** For the schedule that this step may create. */
  freshId: string;
}

export const withEffect = (turn: Turn, effect: Effect): Turn => ({
  ...turn,
  effects: [...turn.effects, effect],
});

export const say = (turn: Turn, text: string): Turn => withEffect(turn, { kind: "say", text });

export const withVisit = (turn: Turn, change: Partial<Visit>): Turn => ({
  ...turn,
  visit: { ...turn.visit, ...change },
});

export const shownDraft = ({ visit }: Stored): Draft | null => (visit.showsDraft ? visit.draft : null);
