import { Button } from "@/components/ui/button";
import { Loading } from "@/components/ui/loading";
import { Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { countOf } from "@/lib/common/words";
import { loadSignIn } from "@/lib/google/sign-in";
import type { CalendarExport } from "./calendar-options";
import { SyncPreview } from "./sync-preview";
import { useGoogleSync } from "./use-google-sync";

export default function GoogleSync({ clientId, ...calendar }: CalendarExport & { clientId: string }) {
  const script = useLoaded("sign-in", () => loadSignIn().then(() => true));
  const { state, check, apply } = useGoogleSync(clientId, calendar);
  if (script.error)
    return (
      <Notice kind="error" title={script.error} actions={<Button onClick={script.retry}>Try again</Button>} />
    );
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
