"use client";

// Wiring only. Components read the link, the week and its dates apart, and change them with `dispatch`.
import { createContext, useContext, type Context, type ReactNode } from "react";
import { session as tabSession } from "@/lib/student/tab/dispatch";
import { useDatesState, type DatesState } from "./dates-state";
import { useLinkState, type LinkState, type Rendered } from "./link-state";
import { useAddressBar } from "./use-address-bar";
import { RenderedAt } from "./use-now";
import { useReadable } from "./use-readable";
import { useWeekState, type WeekState } from "./week-state";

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
