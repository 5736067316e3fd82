"use client";

// Wiring only. Components read the link, the week and its dates apart, and change them with `dispatch`.
import {
  createContext,
  useContext,
  useMemo,
  useSyncExternalStore,
  type Context,
  type ReactNode,
} from "react";
import type { Settings } from "@/lib/model/stored";
import { indiaNow, type IndiaNow } from "@/lib/model/date";
import type { Session } from "@/lib/student/session/session";
import { session as tabSession } from "@/lib/student/tab/dispatch";
import { useDatesState, type DatesState } from "./dates-state";
import { useLinkState, type LinkState, type Rendered } from "./link-state";
import { useAddressBar } from "./use-address-bar";
import { useReadable } from "./use-readable";
import { useWeekState, type WeekState } from "./week-state";

export { useReadable };

const MINUTE_MS = 60_000;
// Well under a minute, so that the clock is never long behind; a tick within the same minute renders nothing.
const TICK_MS = 5_000;

/** When the server rendered the page, which the first render in the browser must agree with. */
const RenderedAt = createContext(0);

function subscribe(listener: () => void): () => void {
  const timer = setInterval(listener, TICK_MS);
  document.addEventListener("visibilitychange", listener);
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", listener);
  };
}

/** India's date and time, to the minute. */
export function useNow(): IndiaNow {
  const renderedAt = useContext(RenderedAt);
  const minute = useSyncExternalStore(
    subscribe,
    () => Math.floor(Date.now() / MINUTE_MS),
    () => Math.floor(renderedAt / MINUTE_MS),
  );
  return useMemo(() => indiaNow(minute * MINUTE_MS), [minute]);
}

/** One part of the session, such as the configs. `select` must give a stored value, not a new object. */
export function useSession<Value>(select: (session: Session) => Value): Value {
  return useSyncExternalStore(
    tabSession.subscribe,
    () => select(tabSession.get()),
    () => select(tabSession.initial),
  );
}

export function useSettings(): Settings {
  return useSession(({ settings }) => settings);
}

const LinkContext = createContext<LinkState | null>(null);
const WeekContext = createContext<WeekState | null>(null);
const DatesContext = createContext<DatesState | null>(null);

function useProvided<Value>(context: Context<Value | null>): Value {
  const value = useContext(context);
  if (!value) throw new Error("This needs a UserProvider above it.");
  return value;
}

export const useLink = (): LinkState => useProvided(LinkContext);
export const useWeek = (): WeekState => useProvided(WeekContext);
export const useDates = (): DatesState => useProvided(DatesContext);

export function UserProvider({ rendered, children }: { rendered: Rendered; children: ReactNode }) {
  useAddressBar();
  const current = useReadable(tabSession);
  // Until the address has been read, the page is the server's, with nothing from storage.
  const session = current.ready ? current : { ...tabSession.initial, address: rendered };
  const link = useLinkState(session, rendered);
  const [week, published] = useWeekState(session, link, rendered);
  const dates = useDatesState(session, week, published);
  return (
    <RenderedAt value={rendered.at}>
      <LinkContext value={link}>
        <WeekContext value={week}>
          <DatesContext value={dates}>{children}</DatesContext>
        </WeekContext>
      </LinkContext>
    </RenderedAt>
  );
}
