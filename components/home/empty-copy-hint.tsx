import { AppLink } from "@/components/ui/app-link";
import { useLink } from "@/context/user-context";
import { isAppleHomeScreenCopy } from "@/lib/offline/install";

/** A student who has just installed the app on an iPhone would think that their week was lost. */
export function EmptyCopyHint() {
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
