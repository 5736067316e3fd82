import { useEffect, useRef, useState } from "react";
import { useDates, useWeek } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import { calendarEvents } from "@/lib/export/calendar-events";
import { createClient, type Client } from "@/lib/export/google/client";
import { GoogleError } from "@/lib/export/google/error";
import { eventBody } from "@/lib/export/google/event-body";
import { requestToken } from "@/lib/export/google/sign-in";
import { applySync, previewSync, type Preview } from "@/lib/export/google/sync";
import { calendarsOf } from "@/lib/student/session/own-work";
import { sessionStores } from "@/lib/student/storage/stores";
import { dispatch, session } from "@/lib/student/tab/dispatch";
import type { CalendarExport } from "./calendar-options";

type SyncState =
  | { stage: "start"; failure?: string; signedIn: boolean }
  | { stage: "checking" }
  | { stage: "preview"; preview: Preview; of: string }
  | { stage: "writing"; done: number; total: number }
  | { stage: "done"; total: number };

interface GoogleSync {
  state: SyncState;
  /** Signs in if need be, so call it straight from a click. */
  check: () => void;
  apply: (preview: Preview) => void;
}

export function useGoogleSync(clientId: string, { source, name, reminder }: CalendarExport): GoogleSync {
  const { term, published } = useDates();
  const { owner } = useWeek();
  const { scope } = source;
  const keep = (calendarId: string) => dispatch({ type: "synced", owner, scope, calendarId });
  const [state, setState] = useState<SyncState>({ stage: "start", signedIn: false });
  const client = useRef<Client | null>(null);
  const stop = useRef<AbortController | null>(null);
  useEffect(() => {
    const controller = (stop.current = new AbortController());
    return () => controller.abort();
  }, []);
  const wanted = calendarEvents(source).map((event) => eventBody(event, reminder));
  const of = JSON.stringify([owner, wanted]);

  function fail(error: unknown): void {
    if (error instanceof GoogleError && error.fault === "expired") client.current = null;
    setState({ stage: "start", failure: messageOf(error), signedIn: client.current !== null });
  }

  /** Reads storage itself: another tab may have made the calendar a moment ago. */
  function look(): Promise<Preview> {
    const saved = { ...session.get(), calendars: sessionStores.calendars.read() };
    return previewSync(client.current!, calendarsOf(saved, owner, { term, scope }), wanted);
  }

  async function check(): Promise<void> {
    setState({ stage: "checking" });
    client.current ??= createClient({ token: await requestToken(clientId), signal: stop.current?.signal });
    const preview = await look();
    if (preview.calendarId) keep(preview.calendarId);
    // Without the published dates, an exam that is not wanted may only be out of reach.
    const steps = preview.steps.filter(({ action }) => action !== "remove" || !published.error);
    setState({ stage: "preview", preview: { ...preview, steps }, of });
  }

  async function write(shown: Preview): Promise<void> {
    const preview = shown.calendarId === null ? await look() : shown;
    // Another tab has made the calendar since this preview. What is left to do is shown before it is done.
    if (preview.calendarId !== shown.calendarId) return setState({ stage: "preview", preview, of });
    const total = preview.steps.length;
    await applySync(client.current!, preview, {
      calendarName: name,
      onCalendar: keep,
      onProgress: (done) => setState({ stage: "writing", done, total }),
    });
    setState({ stage: "done", total });
  }

  /** One tab at a time, so that two first syncs make one calendar. */
  async function apply(preview: Preview): Promise<void> {
    setState({ stage: "writing", done: 0, total: preview.steps.length });
    await navigator.locks.request("jiit-timetable:google-sync", () => write(preview));
  }

  // A preview of another schedule or reminder, or of the week before an edit in another tab, must not be applied.
  const isStale = state.stage === "preview" && state.of !== of;
  return {
    state: isStale ? { stage: "start", signedIn: true } : state,
    check: () => void check().catch(fail),
    apply: (preview) => void apply(preview).catch(fail),
  };
}
