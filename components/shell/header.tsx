import Link from "next/link";
import { memo } from "react";
import { SearchButton } from "@/components/search/search-button";
import { useSession } from "@/context/use-session";
import { EMPTY_LINK, linkQuery } from "@/lib/model/link";
import { dispatch } from "@/lib/tab/dispatch";
import { Navigation } from "./navigation";
import { ThemeSwitch } from "./theme-switch";
import { UndoButtons } from "./undo-buttons";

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

export const Header = memo(function Header() {
  const link = useSession(({ mine }) => mine.link);
  return (
    <header className="bg-ground md:border-line top-0 z-30 md:sticky md:border-b print:hidden">
      <div className="mx-auto flex h-12 sm:h-14 max-w-7xl items-center gap-6 px-4 max-md:gap-1 sm:px-6">
        {/* My own week, from a friend's link too. */}
        <Link
          href={`/${linkQuery(link ?? EMPTY_LINK)}`}
          onNavigate={(event) => {
            event.preventDefault();
            dispatch({ type: "wentToMine", path: "/" });
          }}
          prefetch={false}
          className="flex min-h-11 min-w-0 items-center gap-2 font-extrabold tracking-tight"
        >
          <Logo />
          <span className="truncate">JIIT Timetable</span>
        </Link>
        <Navigation />
        <div data-needs-script className="-mr-2 ml-auto flex">
          <UndoButtons />
          <SearchButton />
          <ThemeSwitch />
        </div>
      </div>
    </header>
  );
});
