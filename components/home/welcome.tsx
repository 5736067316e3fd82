import clsx from "clsx";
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

/** `isBrief` once the student has begun, which leaves the screen to the next question. */
export function Welcome({ isBrief }: { isBrief: boolean }) {
  const hasConfigs = useSession(({ configs }) => configs.length > 0);
  return (
    <div className="mx-auto mb-3 max-w-xl space-y-2 pt-1 text-center sm:pt-4">
      <h1 className="text-2xl font-extrabold tracking-tight text-balance sm:text-5xl">
        Your week, <span className="text-accent">right now.</span>
      </h1>
      <p className={clsx("text-muted text-balance sm:text-lg", isBrief && "max-sm:hidden")}>
        Straight from JIIT&apos;s official timetable.
      </p>
      <EmptyCopyHint />
      {hasConfigs && <SavedButton />}
    </div>
  );
}
