import { Minus, Pencil, Plus } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { AppLink } from "@/components/ui/app-link";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Loading, Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useDates, useSettings, useWeek } from "@/context/user-context";
import { countOf, messageOf } from "@/lib/common/words";
import { calendarEvents } from "@/lib/export/calendar-events";
import { createClient, type Client } from "@/lib/export/google/client";
import { GoogleError } from "@/lib/export/google/error";
import { eventBody } from "@/lib/export/google/event-body";
import { loadSignIn, requestToken } from "@/lib/export/google/sign-in";
import { applySync, previewSync, type Preview, type Step } from "@/lib/export/google/sync";
import { formatTime, type Clock } from "@/lib/model/time";
import { formatDate, indiaNow } from "@/lib/model/date";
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

interface SyncControls {
  state: SyncState;
  /** Signs in if need be, so call it straight from a click. */
  check: () => void;
  apply: (preview: Preview) => void;
}

function useGoogleSync(clientId: string, { source, name, reminder }: CalendarExport): SyncControls {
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

const ACTIONS = [
  ["add", Plus],
  ["change", Pencil],
  ["remove", Minus],
] as const;

function firstTime({ event }: Step, clock: Clock): string {
  if (!event.start?.dateTime) return event.start?.date ? formatDate(event.start.date, "weekday") : "";
  const { date, time } = indiaNow(Date.parse(event.start.dateTime));
  return `${formatDate(date, "weekday")}, ${formatTime(time, clock)}`;
}

function SyncPreview({ steps }: { steps: readonly Step[] }) {
  const { clock } = useSettings();
  return ACTIONS.map(([action, icon]) => {
    const some = steps.filter((step) => step.action === action);
    if (some.length === 0) return null;
    return (
      <Disclosure key={action} icon={icon} open={action !== "add"} title={`${some.length} to ${action}`}>
        <ul className="space-y-1.5">
          {some.map((step, index) => (
            <li key={index} className="wrap-anywhere">
              {step.event.summary} <span className="text-muted block">{firstTime(step, clock)}</span>
            </li>
          ))}
        </ul>
      </Disclosure>
    );
  });
}

export default function GoogleSync({ clientId, ...calendar }: CalendarExport & { clientId: string }) {
  const script = useLoaded("sign-in", () => loadSignIn().then(() => true));
  const { state, check, apply } = useGoogleSync(clientId, calendar);
  if (script.error) return <Notice kind="error" title={script.error} onRetry={script.retry} />;
  if (!script.value) return <Loading label="Loading Google's sign-in" />;

  const preview = state.stage === "preview" && state.preview.steps.length > 0 ? state.preview : null;
  const busy = state.stage === "checking" || state.stage === "writing";
  const needsSignIn = state.stage === "start" && !state.signedIn;
  return (
    <>
      <p className="text-muted text-sm wrap-anywhere">
        It goes into {preview?.calendarId === null ? "a new calendar" : "a calendar of its own"}, “
        {calendar.name}”. We can&apos;t see your other calendars.{" "}
        <AppLink to="/privacy" className="underline">
          Privacy
        </AppLink>
      </p>
      {state.stage === "start" && state.failure && <Notice kind="error" title={state.failure} />}
      {state.stage === "checking" && <Loading label="Waiting for Google" />}
      {state.stage === "writing" && (
        <Loading label={`Syncing: ${state.done} of ${state.total}`} progress={state.done / state.total} />
      )}
      {state.stage === "done" && <Notice title={`Synced, with ${countOf(state.total, "change")}`} />}
      {state.stage === "preview" && !preview && <Notice title="Your Google calendar is up to date" />}
      {preview && <SyncPreview steps={preview.steps} />}
      {/* One button for every stage, so that the focus stays on it. */}
      <Button
        variant="primary"
        className="w-full aria-disabled:opacity-40"
        aria-disabled={busy}
        onClick={() => !busy && (preview ? apply(preview) : check())}
      >
        {preview
          ? `Make ${countOf(preview.steps.length, "change")}`
          : needsSignIn
            ? "Sign in with Google"
            : "Check for changes"}
      </Button>
    </>
  );
}
