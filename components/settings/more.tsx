"use client";

import { CalendarDays, ClipboardCheck, GraduationCap, History, Puzzle, Table2 } from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { PageHeader } from "@/components/ui/page-header";
import { Panel } from "@/components/ui/panel";
import { BackupControls } from "./backup-controls";
import { InstallApp } from "./install-app";
import { Preferences } from "./preferences";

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
