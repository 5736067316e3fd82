// Runs `step` in a tab: reads storage, stores what has changed, and carries out the effects.
import { newId } from "@/lib/common/hash";
import { createSignal, type Readable } from "@/lib/common/signal";
import { messageOf } from "@/lib/common/words";
import type { Attendance } from "@/lib/model/attendance";
import type { Edits } from "@/lib/model/edits";
import { EMPTY_LINK, type Link } from "@/lib/model/link";
import type { Settings } from "@/lib/model/stored";
import type {
  Change,
  Effect,
  EffectOf,
  EventOf,
  Owner,
  Session,
  SessionEvent,
  UrlMode,
} from "@/lib/student/session/session";
import { step } from "@/lib/student/session/step";
import { collect, saveStored, sessionStores, type SessionStores } from "@/lib/student/storage/stores";

interface Toast {
  text: string;
  action?: { label: string; run: () => void };
  made?: Change[];
}

export const currentToast = createSignal<Toast | null>(null);
export const announcement = createSignal("");

/** Shows a short message, and has screen readers say it. */
export function toast(text: string, action?: Toast["action"]): void {
  currentToast.set({ text, action });
}

/** Tells screen readers of a change that others can see. */
export function announce(text: string): void {
  announcement.set(text);
}

/** All that the dispatcher needs of a browser. Tests give it one in memory. */
interface Host {
  stores: SessionStores;
  navigate: (effect: EffectOf<"navigate">) => void;
  say: (text: string, undo?: () => void, made?: Change[]) => void;
  /** Calls `then` once the sheets are stored. */
  storeSheets: (effect: EffectOf<"storeSheets">, then: () => unknown) => unknown;
  /** For an event that nobody waits for. */
  fail: (error: unknown) => void;
}

interface Dispatcher {
  session: Readable<Session>;
  /** The one way to change what the student has made. Its identity never changes, so it needs no context. */
  dispatch: (event: SessionEvent) => void;
  /** The same, and settles once the effects are done. */
  dispatchAndWait: (event: SessionEvent) => Promise<unknown>;
}

export function createDispatcher(host: Host): Dispatcher {
  const { stores } = host;
  const session = createSignal<Session>({
    ...collect(stores, ({ initial }) => initial),
    ready: false,
    address: { link: EMPTY_LINK, problems: {} },
    loaded: null,
    past: [],
    future: [],
  });

  function run(effect: Effect): unknown {
    if (effect.kind === "navigate") return host.navigate(effect);
    if (effect.kind === "say")
      return host.say(effect.text, effect.undo && (() => dispatch(effect.undo!)), effect.made);
    return host.storeSheets(effect, () => effect.then && dispatchAndWait(effect.then));
  }

  function dispatchAndWait(event: SessionEvent): Promise<unknown> {
    const next = step({ ...session.get(), ...collect(stores, (store) => store.read()) }, event, newId());
    session.set({ ...next.session, ...saveStored(stores, next.session) });
    return Promise.all(next.effects.map(run));
  }

  function dispatch(event: SessionEvent): void {
    try {
      dispatchAndWait(event).catch(host.fail);
    } catch (error) {
      host.fail(error);
    }
  }

  for (const store of Object.values(stores))
    store.subscribe((from) => from === "another tab" && dispatch({ type: "anotherTabSaved" }));
  return { session, dispatch, dispatchAndWait };
}

/** Only React can reach nuqs and Next's router, so UserProvider sets this. */
export const navigation = createSignal<Host["navigate"] | null>(null);

export const { session, dispatch, dispatchAndWait } = createDispatcher({
  stores: sessionStores,
  navigate: (effect) => navigation.get()?.(effect),
  say: (text, undo, made) => currentToast.set({ text, made, action: undo && { label: "Undo", run: undo } }),
  async storeSheets({ out, added }, then) {
    await (await import("@/lib/student/storage/records")).swapDropped(out, added);
    await then();
  },
  fail(error) {
    console.error(error);
    toast(`That did not work: ${messageOf(error)}`);
  },
});

// Short forms of the events that most components send.
/** Changes the form's choices. */
export function changeLink(patch: Partial<Link>, mode: UrlMode = "push"): void {
  dispatch({ type: "chose", patch, mode });
}

/** Changes the owner's edits, as one step to undo. The label says what was done: "Deleted Physics". */
export function changeEdits(owner: Owner, label: string, change: (edits: Edits) => Edits): void {
  dispatch({ type: "edited", owner, label, change });
}

/** Changes the owner's own dates, exams or notices of these terms. */
export function changeDates(owner: Owner, label: string, terms: EventOf<"changedDates">["terms"]): void {
  dispatch({ type: "changedDates", owner, label, terms });
}

export function changeAttendance(
  label: string,
  change: (all: Attendance) => Partial<Attendance>,
  quiet?: boolean,
): void {
  dispatch({
    type: "changed",
    label,
    quiet,
    change: ({ attendance: all }) => ({ attendance: { ...all, ...change(all) } }),
  });
}

export function changeSettings(change: Partial<Settings>): void {
  const label = "Changed a setting";
  dispatch({
    type: "changed",
    label,
    quiet: true,
    change: ({ settings }) => ({ settings: { ...settings, ...change } }),
  });
}

/** For what the app remembers unasked, which is no step to undo. */
export function noteInSettings(change: (settings: Settings) => Partial<Settings>): void {
  dispatch({ type: "noted", change: ({ settings }) => ({ settings: { ...settings, ...change(settings) } }) });
}

export function dismiss(id: string): void {
  noteInSettings(({ dismissed }) => ({ dismissed: [...new Set([...dismissed, id])] }));
}
