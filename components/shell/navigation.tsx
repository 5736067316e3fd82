import clsx from "clsx";
import { CalendarRange, DoorOpen, Ellipsis, LayoutGrid, Users } from "lucide-react";
import { usePathname } from "next/navigation";
import { AppLink } from "@/components/ui/app-link";
import { Glyph } from "@/components/ui/badge";
import { pageOf } from "@/lib/common/host";

const TABS = [
  { to: "/", label: "Week", icon: LayoutGrid },
  { to: "/timeline", label: "Timeline", icon: CalendarRange },
  { to: "/friends", label: "Friends", icon: Users },
  { to: "/rooms", label: "Rooms", icon: DoorOpen },
  { to: "/more", label: "More", icon: Ellipsis },
];

/** The tab that a page without its own is reached by. */
const TAB_OF: Record<string, string> = {
  "/exams": "/more",
  "/calendar": "/more",
  "/attendance": "/more",
  "/revisions": "/more",
  "/planner": "/more",
  "/review": "/more",
  "/lookup": "/rooms",
};

/** Under the thumb on a phone, and in the header on a wider screen. */
export function Navigation() {
  const pathname = pageOf(usePathname());
  const lit = TAB_OF[pathname] ?? pathname;
  return (
    <nav
      aria-label="Main"
      className="max-md:bg-surface border-line inset-x-0 bottom-0 z-30 flex max-md:fixed max-md:border-t max-md:pb-[env(safe-area-inset-bottom)] md:gap-1"
    >
      {TABS.map(({ to, label, icon }) => (
        <AppLink
          key={to}
          to={to}
          aria-current={to === pathname ? "page" : undefined}
          className={clsx(
            "flex items-center rounded-xl font-semibold -outline-offset-2 max-md:flex-1 max-md:flex-col max-md:gap-0.5 max-md:py-2 max-md:text-xs md:h-10 md:px-3 md:text-sm",
            to === lit ? "text-accent md:bg-raised" : "text-muted hover:text-ink",
          )}
        >
          <span className={clsx("rounded-full px-4 py-1 md:hidden", to === lit && "bg-deep")}>
            <Glyph icon={icon} className="size-5" />
          </span>
          {label}
        </AppLink>
      ))}
    </nav>
  );
}
