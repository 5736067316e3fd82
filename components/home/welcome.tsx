import { SavedButton } from "@/components/configs/saved-button";
import { useSession } from "@/context/use-session";
import { EmptyCopyHint } from "./empty-copy-hint";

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
