import type { Correction } from "@/lib/model/catalog";
import type { TermDates } from "@/lib/model/dates";
import type { Edits } from "@/lib/model/edits";
import type { List } from "@/lib/model/evidence";
import type { CheckedLink, Link, PlaceKey } from "@/lib/model/link";
import type {
  Config,
  Draft,
  Group,
  Mine,
  OwnDates,
  Saved,
  Stored,
  Visit,
  WeekCache,
} from "@/lib/model/stored";
import type { DroppedSheet } from "@/lib/model/summary";
import type { BaseWeek } from "@/lib/model/week";
import type { Attachment } from "@/lib/student/share/fragment";

/**
 * Whom a change belongs to. Edits and calendars belong to the schedule `id`, which is null for a batch that has
 * none yet. Dates, exams and corrections belong to all my schedules of their term. A draft has its own of each.
 */
export interface Owner {
  kind: "mine" | "draft";
  id: string | null;
}

/** "push" adds a step for Back; "typing" replaces, and is throttled. */
export type UrlMode = "push" | "replace" | "typing";

export interface Opened {
  type: "opened";
  address: CheckedLink;
  /** What the address carries after its #. */
  attached?: Attachment & { fragment: string };
  /** Tapped in a chat, typed or bookmarked, as opposed to a reload, Back, Forward or one of our own links. */
  fromOutside?: boolean;
  /** The address is a comparison of friends, which also holds its sender's own link. */
  isComparison?: boolean;
}

/** Where the page goes when the dropped sheets have changed. */
export interface SheetLink {
  link: Link;
  /** Whose week lives on in that link, with its batch and picks. Null where the form starts afresh. */
  keepsWeekOf: Owner | null;
  path?: string;
}

export type SessionEvent =
  | Opened
  | { type: "fragmentRemoved" }
  | { type: "anotherTabSaved" }
  | { type: "weekLoaded"; asked: Link; base: BaseWeek }
  /** With a `label` it is announced, as the planner's picks are. */
  | { type: "chose"; patch: Partial<Link>; mode: UrlMode; label?: string }
  | { type: "wentToMine"; path?: string }
  | { type: "openedDraft" }
  | { type: "returnedToDraft"; draft: Draft; link: Link }
  | { type: "replacedMine"; base: BaseWeek; withoutEdits?: boolean }
  | { type: "startedOver" }
  | { type: "edited"; owner: Owner; label: string; change: (edits: Edits) => Edits }
  | { type: "broughtAlong"; owner: Owner; edits: Edits }
  | { type: "changedDates"; owner: Owner; label: string; terms: (Pick<OwnDates, "id"> & Partial<OwnDates>)[] }
  | { type: "datesLoaded"; term: string; published: TermDates }
  | {
      type: "corrected";
      owner: Owner;
      label: string;
      place: PlaceKey;
      add?: Correction[];
      remove?: Correction[];
    }
  | { type: "changedLists"; label: string; add?: List[]; remove?: List[] }
  | { type: "changedGroup"; label: string; id: string; change: (group: Group | null) => Group | null }
  /** Attendance or settings. `quiet` shows no toast, where the control itself shows the change. */
  | { type: "changed"; label: string; quiet?: boolean; change: (saved: Saved) => Partial<Saved> }
  /** What the app remembers unasked, such as a dismissed hint. It is no step to undo. */
  | { type: "noted"; change: (saved: Saved) => Partial<Saved> }
  | { type: "synced"; owner: Owner; scope: string; calendarId: string }
  | { type: "savedAs"; owner: Owner; name: string; base: BaseWeek }
  | { type: "loadedConfig" | "duplicatedConfig" | "deletedConfig"; id: string }
  | { type: "renamedConfig"; id: string; name: string }
  /** It brings its own pure handler, such as that of `restore.ts`, so that the first page need not load that. */
  | { type: "handled"; handle: (turn: Turn) => Turn }
  | SheetsSwapped
  | ({ type: "sheetsStored" } & SheetLink)
  | { type: "undo" | "redo" };

export type EventOf<Type> = SessionEvent & { type: Type };

interface SheetsSwapped {
  type: "swappedSheets";
  label: string;
  out: DroppedSheet[];
  added: DroppedSheet[];
  goTo?: SheetLink;
  /** A sheet that was given another term, campus or year takes its corrections along. */
  moved?: { from: PlaceKey; to: PlaceKey };
}

export type Effect =
  /** Writes the URL. It drops a friend's fragment unless told not to, and stays on the page unless given a path. */
  | { kind: "navigate"; link: Partial<Link>; mode: UrlMode; path?: string; keepsFragment?: boolean }
  /** `made` are the changes that it tells of, which the student may want to send to their class. */
  | { kind: "say"; text: string; undo?: SessionEvent; made?: Change[] }
  | { kind: "storeSheets"; out: DroppedSheet[]; added: DroppedSheet[]; then?: SessionEvent };

export type EffectOf<Kind> = Extract<Effect, { kind: Kind }>;

/** A schedule in use, and the link that was on screen with it. */
interface InUse {
  mine: Mine;
  week: WeekCache;
  shown: Link | null;
  /** It came from a link or a file, which can give it again, so undoing need not keep it under Saved. */
  borrowed?: boolean;
}

interface Swap<Kind, Value> {
  kind: Kind;
  before: Value;
  after: Value;
}

/** Undoing a change is making it with `before` and `after` exchanged. */
export type Change =
  | (Swap<"edits", Edits> & { owner: Owner })
  | (Swap<"dates", OwnDates> & { owner: Owner })
  | (Swap<"corrections", Correction[]> & { owner: Owner; place: PlaceKey })
  | (Swap<"config", Config | null> & { at: number })
  | Swap<"saved", Partial<Saved>>
  | (Swap<"link", Link> & { owner: Owner })
  | Swap<"schedule", InUse>
  | Swap<"sheets", { sheets: DroppedSheet[]; goTo?: SheetLink }>;

export interface UndoStep {
  /** What was done, such as "Deleted Physics". */
  label: string;
  changes: Change[];
  /** It shows no toast when it is made or redone. */
  quiet?: boolean;
  /** The draft that was on screen. */
  draftId?: string;
}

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
