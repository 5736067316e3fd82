"use client";

import { CalendarDays, ClipboardCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { EmptyState, PageHeader } from "@/components/ui/page";
import { useDates, useLink, useNow, useSession, useSettings, useWeek } from "@/context/user-context";
import { assumesPresent, withAssumed } from "@/lib/attendance/assumed";
import { isInUse } from "@/lib/attendance/register";
import { dispatch } from "@/lib/student/tab/dispatch";
import { Overview } from "./overview";
import { turnOff } from "./rules-dialog";
import { useAttendance } from "./use-attendance";

/** The page while it has no figures to show. */
function Titled({ children }: { children: ReactNode }) {
  return (
    <>
      <PageHeader title="Attendance" />
      {children}
    </>
  );
}

function TurnOn() {
  const now = useNow();
  const stored = useSession(({ attendance }) => attendance);
  const [chosen, setChosen] = useState<boolean | null>(null);
  const present = chosen ?? (!isInUse(stored) || assumesPresent(stored.rules));

  function turnOn(): void {
    dispatch({
      type: "changed",
      label: "Turned attendance on",
      quiet: true,
      change({ settings, attendance }) {
        const { rules } = attendance;
        // One who has kept attendance before finds their figures as they left them.
        const since = isInUse(attendance) ? now : undefined;
        return {
          settings: { ...settings, attendance: true },
          attendance: {
            ...attendance,
            rules: present === assumesPresent(rules) ? rules : withAssumed(rules, present, since),
          },
        };
      },
    });
  }

  return (
    <EmptyState
      icon={ClipboardCheck}
      title="How many can I miss?"
      text="See it for each subject. It stays on this device."
    >
      <div className="grid gap-2 text-left">
        <Checkbox checked={present} onChange={({ target }) => setChosen(target.checked)}>
          <span className="block text-base font-semibold">Present unless I say otherwise</span>{" "}
          <span className="text-muted">
            {present ? "You mark only the classes you miss." : "You mark every class yourself."}
          </span>
        </Checkbox>
        <Button variant="primary" onClick={turnOn}>
          Turn attendance on
        </Button>
      </div>
    </EmptyState>
  );
}

function Counts() {
  const { term, attendance } = useAttendance();
  const { loading } = useDates();
  if (attendance) return <Overview attendance={attendance} />;
  return (
    <Titled>
      {term.loading || term.error ? (
        <RevisionsStatus term={term} />
      ) : loading ? (
        <Loading label="Loading the term's dates" />
      ) : (
        <EmptyState
          icon={CalendarDays}
          title="When do classes start and end?"
          text="Your classes can't be counted without those two dates."
        >
          <AppLink to="/calendar" className={buttonClass("primary")}>
            Add the dates
          </AppLink>
          <Button onClick={turnOff}>Turn attendance off</Button>
        </EmptyState>
      )}
    </Titled>
  );
}

function Content() {
  const { ready } = useLink();
  const { owner, pending } = useWeek();
  const { attendance: isOn } = useSettings();
  const isLoading = !ready || pending;
  if (!isLoading && owner.kind === "mine" && isOn) return <Counts />;
  return (
    <Titled>
      {isLoading ? (
        <Loading label="Loading your week" />
      ) : owner.kind === "draft" ? (
        <EmptyState
          icon={ClipboardCheck}
          title="This is a friend's week"
          text="Go back to your own week to see your attendance."
        />
      ) : (
        <TurnOn />
      )}
    </Titled>
  );
}

export function AttendancePage() {
  return (
    <div className="mx-auto max-w-2xl">
      <Content />
    </div>
  );
}
