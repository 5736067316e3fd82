// Runs `step` in a tab: reads storage, stores what has changed, and carries out the effects.
import { newId } from "@/lib/common/hash";
import { createSignal, type Readable } from "@/lib/common/signal";
import { messageOf } from "@/lib/common/words";
import { EMPTY_LINK } from "@/lib/model/link";
import type { Effect, EffectOf, SessionEvent } from "@/lib/student/session/events";
import type { Session } from "@/lib/student/session/session";
import { step } from "@/lib/student/session/step";
import { collect, saveStored, sessionStores, type SessionStores } from "@/lib/student/storage/stores";
import { toast } from "./toast";

/** All that the dispatcher needs of a browser. Tests give it one in memory. */
interface Host {
  stores: SessionStores;
  navigate: (effect: EffectOf<"navigate">) => void;
  say: (text: string, undo?: () => void) => void;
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
    if (effect.kind === "say") return host.say(effect.text, effect.undo && (() => dispatch(effect.undo!)));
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
  say: (text, undo) => toast(text, undo && { label: "Undo", run: undo }),
  async storeSheets({ out, added }, then) {
    await (await import("@/lib/student/storage/records")).swapDropped(out, added);
    await then();
  },
  fail(error) {
    console.error(error);
    toast(`That did not work: ${messageOf(error)}`);
  },
});
