"use client";

import { CalendarDays, ClipboardCheck } from "lucide-react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/loading";
import { PageHeader } from "@/components/ui/page-header";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-readable";
import { useDates, useLink, useWeek } from "@/context/user-context";
import { nextCheckpoints } from "@/lib/attendance/outlook";
import { formatDate } from "@/lib/schedule/calendar/date";
import { changeSettings } from "@/lib/student/tab/actions";
import { AttendanceRules } from "./attendance-rules";
import { DayMarks } from "./day-marks";
import { SubjectCard } from "./subject-card";
import { useAttendance } from "./use-attendance";
import { WhatIf } from "./what-if";

function Counts() {
  const { term, attendance } = useAttendance();
  const { loading } = useDates();
  const today = useNow().date;
  if (term.loading || term.error) return <RevisionsStatus term={term} />;
  if (!attendance && loading) return <Loading label="Loading the term's dates" />;
  if (!attendance) {
    return (
      <EmptyState
        icon={CalendarDays}
        title="First, the term's dates"
        text="Without the first and last day of classes, there is no telling how many remain."
      >
        <AppLink to="/calendar" className={buttonClass("primary")}>
          Add the dates
        </AppLink>
      </EmptyState>
    );
  }
  const { dates, subjects, rules } = attendance;
  const checkpoints = nextCheckpoints(dates, today);
  return (
    <>
      <DayMarks attendance={attendance} />
      {subjects.some(({ remaining }) => remaining.length > 0) && (
        <WhatIf attendance={attendance} checkpoints={checkpoints} />
      )}
      <div>
        <h2 className="text-lg font-bold">Subjects</h2>
        <p className="text-muted text-sm">
          To have {rules.threshold}% when classes end, on {formatDate(dates.lastDay, "short")}.
          {checkpoints.length === 0 && " The calendar has no attendance review or debar date to come."}
        </p>
      </div>
      <div className="grid gap-3 sm:grid-cols-2">
        {subjects.map((subject) => (
          <SubjectCard
            key={`${subject.subjectId} ${subject.types}`}
            subject={subject}
            checkpoints={checkpoints}
            attendance={attendance}
          />
        ))}
      </div>
    </>
  );
}

function Content() {
  const { ready } = useLink();
  const { owner, pending } = useWeek();
  const { attendance: isOn } = useSettings();
  if (!ready || pending) return <Loading label="Loading your week" />;
  if (owner.kind === "draft") {
    return (
      <EmptyState
        icon={ClipboardCheck}
        title="This is a friend's week"
        text="Attendance is kept for your own. Go back to it to see yours."
      />
    );
  }
  if (!isOn) {
    return (
      <EmptyState
        icon={ClipboardCheck}
        title="How many more can I miss?"
        text="Mark your classes, or type the portal's figures, and see what each subject leaves you. It stays on this device."
      >
        <Button variant="primary" onClick={() => changeSettings({ attendance: true })}>
          Turn attendance on
        </Button>
      </EmptyState>
    );
  }
  return (
    <>
      <Counts />
      <AttendanceRules />
    </>
  );
}

export function AttendancePage() {
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader title="Attendance" />
      <Content />
    </div>
  );
}
