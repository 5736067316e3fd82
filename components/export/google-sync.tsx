import { Minus, Pencil, Plus } from "lucide-react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Loading, Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useSettings } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { Step } from "@/lib/export/google/plan";
import { loadSignIn } from "@/lib/export/google/sign-in";
import { formatTime, type Clock } from "@/lib/model/time";
import { formatDate, indiaNow } from "@/lib/schedule/calendar/date";
import type { CalendarExport } from "./calendar-options";
import { useGoogleSync } from "./use-google-sync";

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
        {calendar.name}”. The app cannot see your other calendars, and you see the changes before they are
        made.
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
