import { SavedButton } from "@/components/configs/saved-button";
import { AppLink } from "@/components/ui/app-link";
import { useLink, useSession } from "@/context/user-context";
import { isAppleHomeScreenCopy } from "@/lib/offline/install";

/** A student who has just installed the app on an iPhone would think that their week was lost. */
function EmptyCopyHint() {
  if (!useLink().ready || !isAppleHomeScreenCopy()) return null;
  return (
    <p className="text-sm font-semibold">
      Had a week in Safari? It is still there, but this copy cannot see it. Download a backup in Safari, then{" "}
      <AppLink to="/more" className="text-accent underline">
        restore it here
      </AppLink>
      .
    </p>
  );
}

export function Welcome() {
  const hasConfigs = useSession(({ configs }) => configs.length > 0);
  return (
    <div className="mx-auto mb-6 max-w-xl space-y-3 pt-4 text-center sm:pt-10">
      <h1 className="text-4xl font-extrabold tracking-tight text-balance sm:text-6xl">
        Your week, <span className="text-accent">right now.</span>
      </h1>
      <p className="text-muted text-balance sm:text-lg">
        Tap your campus, year and batch. Every class comes straight from the timetable sheet, and none is
        dropped without a word.
      </p>
      <EmptyCopyHint />
      {hasConfigs && <SavedButton />}
    </div>
  );
}
