import clsx from "clsx";
import { CalendarRange, ClipboardCheck, Ellipsis, GraduationCap, Sun } from "lucide-react";
import { usePathname } from "next/navigation";
import { AppLink } from "@/components/ui/app-link";
import { Glyph } from "@/components/ui/badge";
import { pageOf } from "@/lib/common/host";

const TABS = [
  { to: "/", label: "Today", icon: Sun },
  { to: "/timeline", label: "Week", icon: CalendarRange },
  { to: "/attendance", label: "Attendance", icon: ClipboardCheck },
  { to: "/exams", label: "Exams", icon: GraduationCap },
  // Only a wide screen has room for these two. Elsewhere they are under More.
  { to: "/friends", label: "Friends" },
  { to: "/rooms", label: "Rooms" },
  { to: "/more", label: "More", icon: Ellipsis },
];

/** The tab that a page without its own is reached by, where that is not More. */
const TAB_OF: Record<string, string> = {
  "/calendar": "/exams",
  "/add": "/",
  "/change": "/",
  "/lookup": "/rooms",
};

/** Under the thumb on a phone, and in the header on a wider screen. */
export function Navigation() {
  const pathname = pageOf(usePathname());
  const own = TABS.find(({ to }) => to === (TAB_OF[pathname] ?? pathname));
  const isLit = (to: string) => to === (own?.to ?? "/more");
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
            "flex items-center rounded-xl font-semibold -outline-offset-2 max-md:h-[56px] max-md:flex-auto max-md:flex-col max-md:justify-center max-md:text-[min(0.75rem,3.6vw)] md:h-10 md:px-3 md:text-sm",
            isLit(to) ? "text-accent md:bg-raised" : "text-muted hover:text-ink",
            to === "/more" && own && !own.icon && "max-lg:text-accent",
            !icon && "max-lg:hidden",
          )}
        >
          {icon && (
            <span className={clsx("rounded-full px-[14px] py-[3px] md:hidden", isLit(to) && "bg-deep")}>
              <Glyph icon={icon} className="size-[20px]" />
            </span>
          )}
          {label}
        </AppLink>
      ))}
    </nav>
  );
}
