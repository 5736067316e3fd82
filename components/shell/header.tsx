import Link from "next/link";
import { memo, useEffect } from "react";
import { SearchButton } from "@/components/search/search-button";
import { Button } from "@/components/ui/button";
import { useSession } from "@/context/user-context";
import { EMPTY_LINK, linkQuery } from "@/lib/model/link";
import { nextStep } from "@/lib/student/session/undo";
import { dispatch } from "@/lib/student/tab/dispatch";
import { Navigation } from "./navigation";

function onKeyDown(event: KeyboardEvent): void {
  const typing =
    event.target instanceof Element && event.target.closest("input:not([type=checkbox]), textarea");
  const key = event.key?.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  dispatch({ type: key === "z" && !event.shiftKey ? "undo" : "redo" });
}

export function UndoButtons() {
  const canUndo = useSession((session) => nextStep(session, "past") !== undefined);
  const canRedo = useSession((session) => nextStep(session, "future") !== undefined);
  if (!canUndo && !canRedo) return null;
  return (
    <>
      <Button variant="quiet" disabled={!canUndo} onClick={() => dispatch({ type: "undo" })}>
        Undo
      </Button>
      <Button variant="quiet" disabled={!canRedo} onClick={() => dispatch({ type: "redo" })}>
        Redo
      </Button>
    </>
  );
}

function Logo() {
  return (
    <svg viewBox="5 5 22 22" className="size-6 shrink-0" aria-hidden>
      <rect x="6" y="6" width="9" height="12" rx="2.5" fill="#F0BB78" />
      <rect x="17" y="6" width="9" height="6" rx="2.5" fill="currentColor" />
      <rect x="6" y="20" width="9" height="6" rx="2.5" fill="#8A5F21" />
      <rect x="17" y="14" width="9" height="12" rx="2.5" fill="#FF9B50" />
    </svg>
  );
}

/** A phone has only its tab bar, which leaves the screen to the page. It also listens for Ctrl-Z and Ctrl-Y. */
export const Header = memo(function Header() {
  const link = useSession(({ mine }) => mine.link);
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <header className="bg-ground md:border-line top-0 z-30 md:sticky md:border-b print:hidden">
      <div className="mx-auto flex max-w-7xl items-center gap-4 px-6 md:h-14">
        {/* My own week, from a friend's link too. */}
        <Link
          href={`/${linkQuery(link ?? EMPTY_LINK)}`}
          onNavigate={(event) => {
            event.preventDefault();
            dispatch({ type: "wentToMine", path: "/" });
          }}
          prefetch={false}
          className="flex min-h-11 min-w-0 items-center gap-2 font-extrabold tracking-tight max-md:hidden"
        >
          <Logo />
          <span className="truncate">JIIT Timetable</span>
        </Link>
        <Navigation />
        <div data-needs-script className="-mr-2 ml-auto flex max-md:hidden">
          <UndoButtons />
          <SearchButton />
        </div>
      </div>
    </header>
  );
});
