"use client";

import { CalendarDays, DoorOpen, History, Puzzle, Smartphone, Table2, Users } from "lucide-react";
import { SavedButton } from "@/components/configs/saved-button";
import { searchOpen } from "@/components/search/search-button";
import { UndoButtons } from "@/components/shell/header";
import { AppLink } from "@/components/ui/app-link";
import { Button } from "@/components/ui/button";
import { HEADER_BUTTON } from "@/components/ui/dialog-button";
import { Disclosure } from "@/components/ui/disclosure";
import { PageHeader, Panel } from "@/components/ui/page";
import { useLink, useReadable } from "@/context/user-context";
import { installApp, isAppleHomeScreenCopy } from "@/lib/offline/install";
import { BackupControls } from "./backup-controls";
import { Preferences } from "./preferences";

function InstallApp() {
  const { ready } = useLink();
  const install = useReadable(installApp);
  if (ready && (isAppleHomeScreenCopy() || matchMedia("(display-mode: standalone)").matches)) return null;
  const isApple = ready && /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;
  return (
    <Panel title="Install the app" aria-label="Install the app" className="space-y-3">
      <p className="text-muted text-sm">
        Open it from your home screen, even offline.
        {!install && !isApple && " In your browser's menu, choose “Install” or “Add to Home screen”."}
      </p>
      {install && (
        <Button variant="primary" icon={Smartphone} onClick={install}>
          Install
        </Button>
      )}
      <Disclosure title="On an iPhone or iPad" open={isApple || undefined}>
        <p>The app starts empty, so take a backup along.</p>
        <ol className="list-decimal space-y-1 pl-5">
          <li>Tap “Download a backup” above.</li>
          <li>In Safari, tap Share, then “Add to Home Screen”.</li>
          <li>Open the app. Tap More, then “Restore a backup”.</li>
        </ol>
        <p className="text-muted">Safari and the app don&apos;t share later changes.</p>
      </Disclosure>
    </Panel>
  );
}

const PAGES = [
  { to: "/friends", icon: Users, color: "rose", name: "Friends", about: "When you are all free" },
  { to: "/rooms", icon: DoorOpen, color: "lime", name: "Rooms", about: "A free room, or a teacher" },
  {
    to: "/calendar",
    icon: CalendarDays,
    color: "teal",
    name: "Academic calendar",
    about: "Holidays and tests",
  },
  { to: "/planner", icon: Puzzle, color: "violet", name: "Elective planner", about: "What fits your week" },
  { to: "/revisions", icon: History, color: "sky", name: "Timetable updates", about: "What changed for you" },
  { to: "/review", icon: Table2, color: "amber", name: "Check the timetable", about: "Fix a wrong class" },
];

export function More() {
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader title="More">
        <div className="contents md:hidden">
          <UndoButtons />
          <Button className={HEADER_BUTTON} aria-haspopup="dialog" onClick={() => searchOpen.set(true)}>
            Search
          </Button>
        </div>
        <SavedButton />
      </PageHeader>
      <ul className="grid grid-cols-[repeat(auto-fit,minmax(min(9.5rem,100%),1fr))] gap-2 sm:grid-cols-3">
        {PAGES.map(({ to, icon: Icon, color, name, about }) => (
          <li key={to} data-color={color}>
            <AppLink
              to={to}
              className="bg-tint border-tone/15 hover:border-tone block h-full rounded-2xl border p-3 transition-colors"
            >
              <Icon className="text-tone mb-1 size-5" aria-hidden />
              <span className="block text-sm font-bold">{name}</span>{" "}
              <span className="text-muted block text-xs">{about}</span>
            </AppLink>
          </li>
        ))}
      </ul>
      <Panel title="Settings">
        <Preferences />
      </Panel>
      <Panel title="Backup">
        <BackupControls />
      </Panel>
      <InstallApp />
      <p className="text-muted text-center text-sm">
        <AppLink to="/privacy" className="mr-4 inline-block py-3 underline">
          Privacy
        </AppLink>{" "}
        For volunteers:{" "}
        <AppLink to="/publish" className="inline-block py-3 underline">
          publish a timetable
        </AppLink>
      </p>
    </div>
  );
}
