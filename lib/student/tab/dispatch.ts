// Runs `step` in this tab: reads storage, stores what has changed, and carries out the effects.
import { newId } from "@/lib/common/hash";
import { createSignal } from "@/lib/common/signal";
import { messageOf } from "@/lib/common/words";
import { EMPTY_LINK } from "@/lib/model/link";
import type { Effect, EffectOf, SessionEvent } from "@/lib/student/session/events";
import type { Session } from "@/lib/student/session/session";
import { step } from "@/lib/student/session/step";
import { collect, saveStored, sessionStores } from "@/lib/student/storage/stores";
import { toast } from "./toast";

export const session = createSignal<Session>({
  ...collect(sessionStores, ({ initial }) => initial),
  ready: false,
  address: { link: EMPTY_LINK, problems: {} },
  loaded: null,
  past: [],
  future: [],
});

export type Navigate = (effect: EffectOf<"navigate">) => void;

/** Only React can reach nuqs and Next's router, so UserProvider sets this. */
export const navigation = createSignal<Navigate | null>(null);

async function run(effect: Effect): Promise<void> {
  if (effect.kind === "navigate") return navigation.get()?.(effect);
  if (effect.kind === "say") {
    const { text, undo } = effect;
    return toast(text, undo && { label: "Undo", run: () => dispatch(undo) });
  }
  await (await import("@/lib/student/storage/records")).swapDropped(effect.out, effect.added);
  if (effect.then) await dispatchAndWait(effect.then);
}

/** Settles once the effects are done. */
export async function dispatchAndWait(event: SessionEvent): Promise<void> {
  const stored = collect(sessionStores, (store) => store.read());
  const next = step({ ...session.get(), ...stored }, event, newId());
  session.set({ ...next.session, ...saveStored(sessionStores, next.session) });
  await Promise.all(next.effects.map(run));
}

/** The one way to change the student's state. Its identity never changes, so it needs no context. */
export function dispatch(event: SessionEvent): void {
  dispatchAndWait(event).catch((error: unknown) => {
    console.error(error);
    toast(`That did not work: ${messageOf(error)}`);
  });
}

for (const store of Object.values(sessionStores)) {
  store.subscribe((from) => from === "another tab" && dispatch({ type: "anotherTabSaved" }));
}
