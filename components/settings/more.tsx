"use client";

import {
  CalendarDays,
  ClipboardCheck,
  GraduationCap,
  History,
  Puzzle,
  Smartphone,
  Table2,
} from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { Button } from "@/components/ui/button";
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
        It then opens from your home screen, with or without a network.
        {!install && !isApple && " In your browser's menu, choose “Install” or “Add to Home screen”."}
      </p>
      {install && (
        <Button variant="primary" icon={Smartphone} onClick={install}>
          Install
        </Button>
      )}
      <Disclosure title="On an iPhone or iPad" open={isApple || undefined}>
        <p>The home-screen copy starts empty: it cannot see what Safari has stored.</p>
        <ol className="list-decimal space-y-1 pl-5">
          <li>If you have electives, edits or files here, tap “Download a backup” above.</li>
          <li>In Safari, tap Share, then “Add to Home Screen”.</li>
          <li>Open the app from the home screen. Choose your batch, or tap More, then “Restore a backup”.</li>
        </ol>
        <p className="text-muted">Links still open in Safari, and later changes stay where you make them.</p>
      </Disclosure>
    </Panel>
  );
}

const PAGES = [
  { to: "/exams", icon: GraduationCap, color: "rose", name: "Exams", about: "Yours, with a countdown" },
  {
    to: "/calendar",
    icon: CalendarDays,
    color: "teal",
    name: "Academic calendar",
    about: "Holidays, breaks and exam weeks",
  },
  {
    to: "/attendance",
    icon: ClipboardCheck,
    color: "lime",
    name: "Attendance",
    about: "How many more you can miss",
  },
  {
    to: "/revisions",
    icon: History,
    color: "sky",
    name: "Revisions",
    about: "What each one changed for you",
  },
  {
    to: "/planner",
    icon: Puzzle,
    color: "violet",
    name: "Elective planner",
    about: "The combinations that fit best",
  },
  {
    to: "/review",
    icon: Table2,
    color: "amber",
    name: "Review the sheet",
    about: "Check or correct any cell",
  },
];

export function More() {
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader title="More" />
      <ul className="grid gap-2 sm:grid-cols-2">
        {PAGES.map(({ to, icon: Icon, color, name, about }) => (
          <li key={to} data-color={color}>
            <AppLink
              to={to}
              className="bg-tint border-tone/15 hover:border-tone flex items-center gap-4 rounded-2xl border p-4 transition-colors"
            >
              <Icon className="text-tone size-6 shrink-0" aria-hidden />
              <span>
                <span className="block font-bold">{name}</span>{" "}
                <span className="text-muted text-sm">{about}</span>
              </span>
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
    </div>
  );
}
